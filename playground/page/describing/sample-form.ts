import type { Validation } from '../../../src/testable.js';
import type { Breach } from '../../../src/text/audit-scanner.js';
import { counted, grouped } from '../../../src/text/wording.js';
import { blobOf, isBlank } from '../../content.js';
import { create, find, notice, onSubmit } from '../dom.js';
import { Editor } from '../editing/editor.js';
import { Pause, TYPING_PAUSE_MS } from '../pause.js';
import { WorkerClient } from '../worker-client.js';

const MOST_BREACHES_SHOWN = 20;
const say = notice('validity');

/** The card in which a sample is held against the description. */
export class SampleForm {
  readonly editor = new Editor('sample', { name: 'Sample', placeholder: "The statement's sample input" }, (change) =>
    this.restart(change === 'typed' ? TYPING_PAUSE_MS : 0),
  );
  private readonly worker = new WorkerClient();
  private readonly strict = find('#strict', HTMLInputElement);
  private readonly pause = new Pause();
  /** What a sample is held against, or why there is nothing. */
  private description: Blob | string = '';

  constructor() {
    this.strict.addEventListener('change', () => this.restart(0));
    onSubmit('sample-form', () => this.restart(0));
  }

  use(description: Blob): void {
    this.description = description;
    this.restart(0);
  }

  withdraw(reason: string): void {
    this.description = reason;
    this.restart(0);
  }

  private restart(pause: number): void {
    this.worker.cancel();
    say('');
    this.pause.after(pause, () => void this.validate());
  }

  private async validate(): Promise<void> {
    const { description } = this;
    const { content = '' } = this.editor;
    if (isBlank(content)) return;
    if (typeof description === 'string') return say('', description);
    say('', 'Validating…');
    const reply = await this.worker.ask('validate', {
      description,
      sample: blobOf(content),
      strict: this.strict.checked,
    });
    if (reply && 'fault' in reply) say('', `The sample could not be validated: ${reply.fault.message}`);
    else if (reply) this.show(reply.result);
  }

  private show({ breaches, notes }: Validation): void {
    const remarks = notes.map((note) => create('p', {}, note));
    if (breaches.length === 0)
      return say('good', create('strong', {}, 'Valid. '), 'It fits the description.', ...remarks);
    const shown = breaches.slice(0, MOST_BREACHES_SHOWN).map((breach) => this.itemOf(breach));
    const more = breaches.length > shown.length ? `And ${grouped(breaches.length - shown.length)} more.` : '';
    const headline = create('strong', {}, `Invalid: ${counted(breaches.length, 'breach', 'breaches')}.`);
    say('bad', headline, create('ul', {}, ...shown), more, ...remarks);
  }

  private itemOf({ line, message }: Breach): HTMLElement {
    const name = `Line ${line}`;
    const onclick = (): void => this.editor.selectLine(line);
    const isShown = typeof this.editor.content === 'string';
    const place = isShown ? create('button', { type: 'button', className: 'link', onclick }, name) : name;
    return create('li', {}, place, `: ${message}`);
  }
}
