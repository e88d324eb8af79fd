import { byId } from './dom.js';
import type { Editor } from './editor.js';

/** A file dropped on the answer's card is an answer; anywhere else on the page it is an input. */
export function acceptDrops(input: Editor, answer: Editor): void {
  const isAnswer = ({ target }: DragEvent): boolean => target instanceof Node && byId('answer-form').contains(target);
  const highlight = (id?: string): void => {
    for (const each of ['input', 'answer']) byId(each).classList.toggle('dropping', each === id);
  };
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    highlight(isAnswer(event) ? 'answer' : 'input');
  });
  addEventListener('dragleave', () => highlight());
  addEventListener('drop', (event) => {
    highlight();
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    (isAnswer(event) ? answer : input).open(file);
  });
}
