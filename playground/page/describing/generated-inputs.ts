import type { InputKind } from '../../../src/testable.js';
import { blobOf, type Content, describeSize, shownText } from '../../content.js';
import type { Fault, Recipe } from '../../protocol.js';
import { byId, create, offer, onSubmit } from '../dom.js';
import { GeneratorForm } from '../editing/generator-form.js';
import { WorkerClient } from '../worker-client.js';

/** Of a tiny kind, so many seeds are shown side by side. */
const TINY_INPUTS = 3;

/** The card with the inputs that a description generates. */
export class GeneratedInputs {
  private readonly worker = new WorkerClient();
  private readonly form = new GeneratorForm('format-');
  private readonly list = byId('generated');
  private description: Blob | undefined;

  /** `onFault` hears why no input could be made, and with `undefined`, that this no longer holds. */
  constructor(private readonly onFault: (fault: Fault | undefined) => void) {
    byId('generated-form').addEventListener('input', () => void this.generate());
    onSubmit('generated-form', () => {
      this.form.skipSeeds(this.count);
      void this.generate();
    });
  }

  use(description: Blob, kinds: readonly InputKind[]): void {
    this.description = description;
    this.form.offer(kinds);
    this.form.showPurpose();
    void this.generate();
  }

  withdraw(reason: string): void {
    this.description = undefined;
    this.clear(reason);
  }

  private get count(): number {
    return this.form.chosenKind?.tier === 'tiny' ? TINY_INPUTS : 1;
  }

  private clear(words: string): void {
    this.worker.cancel();
    for (const link of this.list.querySelectorAll('a')) URL.revokeObjectURL(link.href);
    this.list.replaceChildren();
    say(words);
  }

  private async generate(): Promise<void> {
    const { description, count } = this;
    const first = this.form.recipe;
    if (!description) return;
    this.onFault(undefined);
    this.clear(first ? 'Generating…' : 'A seed is a whole number from 0 to 999,999,999.');
    if (!first) return;
    for (let seed = first.seed; seed < first.seed + count; seed++) {
      const recipe = { kind: first.kind, seed };
      const reply = await this.worker.ask('generateDescribed', { ...recipe, description });
      if (!reply) return;
      if ('fault' in reply) {
        this.onFault(reply.fault);
        return say(`Seed ${seed} gave no input: see the message under the description.`);
      }
      this.list.append(figureOf(recipe, reply.result));
    }
    say('');
  }
}

function say(words: string): void {
  byId('generated-status').textContent = words;
}

function figureOf({ kind, seed }: Recipe, input: Content): HTMLElement {
  const name = `Seed ${seed}`;
  const download = create('a', { ariaLabel: `Download seed ${seed}` }, 'Download');
  offer(download, blobOf(input), `${kind}-${seed}.in`);
  const caption = typeof input === 'string' ? name : `${name} · ${describeSize(input)}`;
  return create(
    'figure',
    {},
    create('figcaption', { className: 'quiet' }, caption, download),
    create('pre', { tabIndex: 0, role: 'group', ariaLabel: name }, shownText(input)),
  );
}
