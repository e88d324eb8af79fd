import type { Editor } from './editor.js';

/** While their tab is on show, a file dropped on the card of `second` goes there, and anywhere else, to `main`. */
export function acceptDrops(main: Editor, second: Editor): void {
  const editorUnder = ({ target }: DragEvent): Editor | undefined => {
    if (main.root.closest('[hidden]')) return undefined;
    return target instanceof Node && second.root.closest('.card')?.contains(target) ? second : main;
  };
  const highlight = (editor?: Editor): void => {
    for (const each of [main, second]) each.root.classList.toggle('dropping', each === editor);
  };
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    highlight(editorUnder(event));
  });
  addEventListener('dragleave', () => highlight());
  addEventListener('drop', (event) => {
    highlight();
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    void editorUnder(event)?.open(file);
  });
}
