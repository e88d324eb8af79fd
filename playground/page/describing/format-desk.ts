import { blobOf, isBlank } from '../../content.js';
import type { Fault } from '../../protocol.js';
import { copyLink, setAddress } from '../address.js';
import { byId, find, offer, onPress, onSubmit } from '../dom.js';
import { draftNamed } from '../editing/draft.js';
import { acceptDrops } from '../editing/drops.js';
import { type Change, Editor } from '../editing/editor.js';
import { FaultView } from '../editing/fault-view.js';
import { FORMAT_TAB, writeFormatLink } from '../link.js';
import { Pause, TYPING_PAUSE_MS } from '../pause.js';
import { WorkerClient } from '../worker-client.js';
import EXAMPLE from './example.format?raw';
import { GeneratedInputs } from './generated-inputs.js';
import { SampleForm } from './sample-form.js';

/** The tab for `.format` files: a description, the inputs that it generates, and a sample held against it. */
export class FormatDesk {
  private readonly worker = new WorkerClient();
  private readonly editor = new Editor('description', { name: 'Description', placeholder: 'n: 1..2e5' }, (change) =>
    this.restart(change),
  );
  private readonly fault = new FaultView('description-fault', this.editor);
  private readonly generated = new GeneratedInputs((fault) => this.fault.show(fault));
  private readonly sample = new SampleForm();
  private readonly pause = new Pause();

  constructor() {
    onSubmit('description-form', () => void this.read().then((fault) => fault && this.fault.visit()));
    onPress(byId('format-example'), () => this.editor.replace(EXAMPLE));
    onPress(byId('format-copy-link'), () => {
      void copyLink(this.link()).then((note) => byId('format-link-note').replaceChildren(note));
    });
    acceptDrops(this.editor, this.sample.editor);
  }

  /** With `resumes`, the description that was kept comes before the link's. */
  open(description = EXAMPLE, resumes: boolean): void {
    const draft = draftNamed('format/description', description);
    if (!resumes) draft.replace(description);
    this.editor.attach(draft);
    this.sample.editor.attach(draftNamed('format/sample', ''));
    this.restart('replaced');
  }

  close(): void {
    this.withdraw('');
  }

  private restart(change: Change): void {
    const { content = '' } = this.editor;
    offer(find('#download-format', HTMLAnchorElement), blobOf(content), 'problem.format');
    byId('format-link-note').textContent = '';
    this.withdraw('The description has changed…');
    this.pause.after(change === 'typed' ? TYPING_PAUSE_MS : 0, () => void this.read());
  }

  /** Ends the work on the earlier description, and puts a reason in the place of all that came of it. */
  private withdraw(reason: string): void {
    this.pause.cancel();
    this.worker.cancel();
    this.fault.show(undefined);
    this.generated.withdraw(reason);
    this.sample.withdraw(reason);
  }

  /** Gives the description's fault, if it has one. */
  private async read(): Promise<Fault | undefined> {
    const { content = '' } = this.editor;
    setAddress(this.link() ?? FORMAT_TAB);
    this.withdraw(isBlank(content) ? 'Type a description, or take the example.' : 'Reading the description…');
    if (isBlank(content)) return undefined;
    const description = blobOf(content);
    const reply = await this.worker.ask('listKinds', { description });
    if (reply && 'fault' in reply) {
      this.withdraw('The description has a mistake: see the message under it.');
      this.fault.show(reply.fault);
      return reply.fault;
    }
    if (reply) {
      this.generated.use(description, reply.result);
      this.sample.use(description);
    }
    return undefined;
  }

  private link(): string | undefined {
    return typeof this.editor.content === 'string' ? writeFormatLink(this.editor.content) : undefined;
  }
}
