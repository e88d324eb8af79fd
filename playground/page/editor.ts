import { toText } from '../../src/text/decode.js';
import { byId, find } from './dom.js';

/** A text field slows the whole page beyond this size, so a larger content is held aside and only its start is shown. */
const MOST_EDITABLE = 100_000;
const PREVIEW_BYTES = 2000;

/** A text field with line numbers that also takes a file or a paste of any size and encoding. */
export class Editor {
  private readonly field: HTMLTextAreaElement;
  private readonly gutter: HTMLElement;
  private readonly note: HTMLElement;
  private held: Blob | undefined;
  /** Counts the changes, so that a file which is slow to read cannot replace something newer. */
  private version = 0;

  /** `onEdit` hears of what the user does here, and whether it was typing. */
  constructor(
    id: string,
    labels: { name: string; placeholder: string },
    private readonly onEdit: (typed: boolean) => void,
  ) {
    const root = byId(id);
    root.append(find('#editor', HTMLTemplateElement).content.cloneNode(true));
    this.field = find('textarea', HTMLTextAreaElement, root);
    this.gutter = find('.gutter', HTMLElement, root);
    this.note = find('.note', HTMLElement, root);
    this.field.ariaLabel = labels.name;
    this.field.placeholder = labels.placeholder;
    this.field.addEventListener('scroll', () => this.gutter.scrollTo(0, this.field.scrollTop));
    this.field.addEventListener('input', () => this.typed());
    this.field.addEventListener('paste', (event) => this.pasted(event));

    const picker = find('input', HTMLInputElement, root);
    find('.open', HTMLElement, root).addEventListener('click', () => picker.click());
    picker.addEventListener('change', () => {
      if (picker.files?.[0]) this.open(picker.files[0]);
      picker.value = '';
    });
    find('.clear', HTMLElement, root).addEventListener('click', () => {
      this.setText('');
      this.field.focus();
      onEdit(false);
    });
    this.setText('');
  }

  /** The whole content, unless it is too large to edit. */
  get text(): string | undefined {
    return this.held ? undefined : this.field.value;
  }

  get content(): Blob {
    return this.held ?? new Blob([this.field.value]);
  }

  setText(text: string): void {
    this.show(text, undefined);
  }

  /** Gives false if the blob cannot be read, or if something else took its place meanwhile. */
  async load(blob: Blob): Promise<boolean> {
    const version = ++this.version;
    const large = blob.size > MOST_EDITABLE;
    const bytes = await (large ? blob.slice(0, PREVIEW_BYTES) : blob).arrayBuffer().catch(() => undefined);
    if (version !== this.version) return false;
    if (!bytes) this.note.textContent = 'That file could not be read.';
    else this.show(`${toText(new Uint8Array(bytes))}${large ? '…' : ''}`, large ? blob : undefined);
    return bytes !== undefined;
  }

  /** Takes a file from the user. */
  open(file: Blob): void {
    void this.load(file).then((loaded) => loaded && this.onEdit(false));
  }

  /** Selects a line, counted from 1, and scrolls to it. */
  selectLine(line: number): void {
    const lines = this.field.value.split('\n', line);
    const end = lines.join('\n').length;
    const lineHeight = Number.parseFloat(getComputedStyle(this.field).lineHeight);
    this.field.focus();
    this.field.setSelectionRange(end - lines[lines.length - 1].length, end);
    this.field.scrollTo(0, line * lineHeight - this.field.clientHeight / 2);
  }

  private show(text: string, held: Blob | undefined): void {
    this.held = held;
    this.field.value = text;
    this.field.readOnly = held !== undefined;
    this.field.setSelectionRange(0, 0);
    this.field.scrollTo(0, 0);
    this.refresh();
  }

  private typed(): void {
    this.refresh();
    this.onEdit(true);
  }

  private pasted(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    if (pasted === '' || (!this.held && pasted.length <= MOST_EDITABLE)) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = this.field;
    this.open(new Blob(this.held ? [pasted] : [value.slice(0, selectionStart), pasted, value.slice(selectionEnd)]));
  }

  private refresh(): void {
    this.version++;
    const numbers = this.field.value.split('\n').map((_, line) => line + 1);
    this.gutter.textContent = numbers.join('\n');
    this.gutter.scrollTo(0, this.field.scrollTop);
    this.note.textContent = this.held
      ? `${(this.held.size / 1e6).toFixed(1)} MB: only the start is shown.`
      : 'Type, paste or drop a file.';
  }
}
