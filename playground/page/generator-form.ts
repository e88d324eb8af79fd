import type { Problem } from '../../src/problems/common/problem.js';
import type { Kind } from '../../src/problems/common/testing.js';
import type { Tier } from '../../src/testable.js';
import { byId, capitalised, create, find, onSubmit } from './dom.js';
import type { Recipe } from './link.js';

const GROUPS: Readonly<Record<Tier, string>> = {
  tiny: 'Tiny',
  middle: 'Middle',
  worst: "The contest's largest",
  beyond: "Beyond the contest's limits",
  tenfold: "Ten times the contest's size",
};

/** The choice of a kind and a seed. */
export class GeneratorForm {
  private readonly kind = find('#kind', HTMLSelectElement);
  private readonly seed = find('#seed', HTMLInputElement);
  private problem: Problem | undefined;
  private kinds: readonly Kind<unknown>[] = [];

  /** `current` gives the recipe of the input on show; asking for that again moves on to the next seed. */
  constructor(current: () => Recipe | undefined, generate: (recipe: Recipe) => void) {
    this.kind.addEventListener('change', () => this.showPurpose());
    onSubmit('generate-form', () => {
      const shown = current();
      if (shown?.kind === this.kind.value && shown.seed === this.seed.valueAsNumber) this.seed.stepUp();
      if (this.kind.value) generate({ kind: this.kind.value, seed: this.seed.valueAsNumber });
    });
  }

  async show(problem: Problem, recipe: Recipe | undefined): Promise<void> {
    this.problem = problem;
    this.kind.replaceChildren();
    this.seed.valueAsNumber = recipe?.seed ?? 1;
    const { kinds } = await problem.testing();
    if (this.problem !== problem) return;
    const groups = Object.entries(GROUPS).flatMap(([tier, label]) => {
      const names = kinds.filter((kind) => kind.tier === tier).map(({ name }) => name);
      const items = names.map((name) => new Option(name, name, false, name === recipe?.kind));
      return items.length > 0 ? [create('optgroup', { label }, ...items)] : [];
    });
    this.kinds = kinds;
    this.kind.replaceChildren(...groups);
    this.showPurpose();
  }

  private showPurpose(): void {
    const purpose = this.kinds.find(({ name }) => name === this.kind.value)?.purpose;
    byId('purpose').textContent = purpose ? `${capitalised(purpose)}.` : '';
  }
}
