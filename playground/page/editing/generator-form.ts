import type { InputKind, Tier } from '../../../src/testable.js';
import type { Recipe } from '../../protocol.js';
import { byId, capitalised, create, find } from '../dom.js';

const GROUPS: Readonly<Record<Tier, string>> = {
  tiny: 'Tiny',
  middle: 'Middle',
  worst: 'The largest allowed',
  beyond: "Beyond the contest's limits",
  tenfold: "Ten times the contest's size",
};

/** The choice of a kind and a seed. */
export class GeneratorForm {
  private readonly kind: HTMLSelectElement;
  private readonly seed: HTMLInputElement;
  private kinds: readonly InputKind[] = [];

  /** `prefix` starts the ids of its fields. */
  constructor(private readonly prefix: string) {
    this.kind = find(`#${prefix}kind`, HTMLSelectElement);
    this.seed = find(`#${prefix}seed`, HTMLInputElement);
    this.kind.addEventListener('change', () => this.showPurpose());
  }

  get chosenKind(): InputKind | undefined {
    return this.kinds.find(({ name }) => name === this.kind.value);
  }

  /** Absent while there is no kind to choose, or the seed is none. */
  get recipe(): Recipe | undefined {
    return this.kind.value && this.seed.validity.valid
      ? { kind: this.kind.value, seed: this.seed.valueAsNumber }
      : undefined;
  }

  skipSeeds(count: number): void {
    this.seed.stepUp(count);
  }

  /** The kind that is chosen stays so, if it is among the new ones. */
  offer(kinds: readonly InputKind[]): void {
    const groups = Object.entries(GROUPS).flatMap(([tier, label]) => {
      const names = kinds.filter((kind) => kind.tier === tier).map(({ name }) => name);
      const items = names.map((name) => new Option(name, name, false, name === this.kind.value));
      return items.length > 0 ? [create('optgroup', { label }, ...items)] : [];
    });
    this.kinds = kinds;
    this.kind.replaceChildren(...groups);
    byId(`${this.prefix}purpose`).textContent = '';
  }

  choose(recipe: Recipe | undefined): void {
    this.seed.valueAsNumber = recipe?.seed ?? 1;
    if (!recipe || !this.kinds.some(({ name }) => name === recipe.kind)) return;
    this.kind.value = recipe.kind;
    this.showPurpose();
  }

  /** Not before a kind has been picked or used, or it would seem to describe some other input. */
  showPurpose(): void {
    const purpose = this.chosenKind?.purpose;
    byId(`${this.prefix}purpose`).textContent = purpose ? `${capitalised(purpose)}.` : '';
  }
}
