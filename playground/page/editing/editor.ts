import { type Content, contentOf, describeSize, MOST_EDITABLE, shownText } from '../../content.js';
import { byId, find, onPress, setAvailable } from '../dom.js';
import { anyUnsavedWork, Draft, isRecipe, type Source } from './draft.js';

export type Change = 'typed' | 'replaced';

addEventListener('beforeunload', (event) => anyUnsavedWork() && event.preventDefault());

/** A draft in a text field with line numbers, which also takes a file or a paste of any size and encoding. */
export class Editor {
  readonly root: HTMLElement;
  /** Absent while the draft is a recipe that has not been carried out. */
  content: Content | undefined;
  private readonly field: HTMLTextAreaElement;
  private draft = new Draft('', '');
  /** What the field held before anything was typed in this version. */
  private untouched = '';
  private wasTypedIn = false;
  /** Counts the changes, so that a file which is slow to read cannot replace something newer. */
  private changes = 0;

  /** `onChange` hears of every change but `attach` and `fill`. */
  constructor(
    id: string,
    labels: { name: string; placeholder: string },
    private readonly onChange: (change: Change) => void,
  ) {
    this.root = byId(id);
    this.root.append(find('#editor', HTMLTemplateElement).content.cloneNode(true));
    this.field = find('textarea', HTMLTextAreaElement, this.root);
    this.field.ariaLabel = labels.name;
    this.field.placeholder = labels.placeholder;
    this.field.addEventListener('scroll', () => this.part('gutter').scrollTo(0, this.field.scrollTop));
    this.field.addEventListener('input', () => this.typed());
    this.field.addEventListener('paste', (event) => this.pasted(event));
    this.field.addEventListener('keydown', (event) => this.pressed(event));

    const picker = find('input', HTMLInputElement, this.root);
    picker.addEventListener('change', () => {
      if (picker.files?.[0]) void this.open(picker.files[0]);
      picker.value = '';
    });
    onPress(this.part('open'), () => picker.click());
    onPress(this.part('undo'), () => this.goTo('earlier'));
    onPress(this.part('redo'), () => this.goTo('later'));
    onPress(this.part('clear'), () => {
      this.replace('');
      this.field.focus();
    });
  }

  get source(): Source {
    return this.draft.source;
  }

  attach(draft: Draft): void {
    this.draft = draft;
    draft.onSaved = () => this.showNote();
    this.showDraft();
  }

  /** Shows what the draft's recipe made. */
  fill(content: Content): void {
    this.show(content);
  }

  replace(source: Source): void {
    this.draft.replace(source);
    this.showDraft();
    this.onChange('replaced');
  }

  async open(file: Blob): Promise<void> {
    const change = ++this.changes;
    const content = await contentOf(file).catch(() => undefined);
    if (change !== this.changes) return;
    if (content === undefined) this.showNote('That file could not be read.');
    else this.replace(content);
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

  private part(name: string): HTMLElement {
    return find(`.${name}`, HTMLElement, this.root);
  }

  private goTo(direction: 'earlier' | 'later'): void {
    this.draft.goTo(direction);
    this.showDraft();
    this.onChange('replaced');
  }

  private showDraft(): void {
    this.changes++;
    this.show(isRecipe(this.source) ? undefined : this.source);
  }

  private show(content: Content | undefined): void {
    this.content = content;
    this.field.value = shownText(content ?? '');
    this.field.readOnly = typeof content === 'object';
    this.field.setSelectionRange(0, 0);
    this.field.scrollTo(0, 0);
    this.untouched = this.field.value;
    this.wasTypedIn = false;
    this.refresh();
  }

  private typed(): void {
    this.changes++;
    this.wasTypedIn = true;
    this.content = this.field.value;
    this.draft.edit(this.content);
    this.refresh();
    this.onChange('typed');
  }

  /** A paste over the whole text replaces it as a file would, and so does one too large for the field. */
  private pasted(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    const { value, selectionStart, selectionEnd, readOnly } = this.field;
    const [before, after] = readOnly ? ['', ''] : [value.slice(0, selectionStart), value.slice(selectionEnd)];
    const coversAll = value !== '' && before === '' && after === '';
    if (pasted === '' || !(coversAll || pasted.length > MOST_EDITABLE)) return;
    event.preventDefault();
    void this.open(new Blob([before, pasted, after]));
  }

  /** The browser undoes typing. Where that ends, the same keys go on through the versions. */
  private pressed(event: KeyboardEvent): void {
    const key = (event.ctrlKey || event.metaKey) && !event.altKey ? event.key.toLowerCase() : '';
    if (key !== 'z' && key !== 'y') return;
    const direction = key === 'y' || event.shiftKey ? 'later' : 'earlier';
    const isBrowsersTurn = direction === 'later' ? this.wasTypedIn : this.field.value !== this.untouched;
    if (isBrowsersTurn || !this.draft.has(direction)) return;
    event.preventDefault();
    this.goTo(direction);
  }

  private refresh(): void {
    const numbers = this.field.value.split('\n').map((_, line) => line + 1);
    this.part('gutter').textContent = numbers.join('\n');
    this.part('gutter').scrollTo(0, this.field.scrollTop);
    setAvailable(this.part('undo'), this.draft.has('earlier'));
    setAvailable(this.part('redo'), this.draft.has('later'));
    this.showNote();
  }

  private showNote(
    trouble = this.draft.isRefused ? 'The browser will not store this, so a reload may lose it.' : '',
  ): void {
    const size = typeof this.content === 'object' ? describeSize(this.content) : '';
    const hint = this.draft.wasReplaced
      ? 'Undo brings back the text that this replaced.'
      : 'Type, paste or drop a file.';
    const words = `${size} ${trouble}`.trim() || hint;
    const note = this.part('note');
    // Writing the same words again would make a screen reader repeat them.
    if (note.textContent !== words) note.textContent = words;
    note.classList.toggle('warning', trouble !== '');
  }
}
