import type { Fault } from '../../protocol.js';
import { byId, create } from '../dom.js';
import type { Editor } from './editor.js';

/** The notice under an editor that says what is wrong with its text. */
export class FaultView {
  private line: number | undefined;

  constructor(
    private readonly id: string,
    private readonly editor: Editor,
  ) {}

  /** For `undefined`, hides it. */
  show(fault: Fault | undefined): void {
    const { id } = this;
    const place = fault?.place;
    this.line = typeof this.editor.content === 'string' ? place?.line : undefined;
    byId(id).hidden = !fault;
    byId(id).replaceChildren(create('p', { id: `${id}-message` }, fault?.message ?? ''));
    if (!place) return;
    const token = create('mark', {}, place.token || ' ');
    byId(id).append(create('pre', { id: `${id}-excerpt` }, place.before, token, place.after));
    if (this.line === undefined) return;
    byId(id).append(create('button', { type: 'button', onclick: () => this.visit() }, `Go to line ${this.line}`));
  }

  /** Takes the user to the fault, and selects its line. */
  visit(): void {
    byId(this.id).scrollIntoView({ block: 'nearest' });
    if (this.line !== undefined) this.editor.selectLine(this.line);
  }
}
