import type { View } from '../../protocol.js';
import { byId, capitalised, clamp, find } from '../dom.js';

/** The field that picks a case or query. It holds the one on show, or the one on its way, and never a number that is none. */
export class CasePicker {
  private readonly field = find('#case', HTMLInputElement);
  private picked = 1;

  /** `onPick` is given a case from 0. */
  constructor(onPick: (index: number) => void) {
    this.field.addEventListener('input', () => {
      const typed = this.field.valueAsNumber;
      if (Number.isNaN(typed)) return;
      this.picked = clamp(Math.floor(typed), 1, Number(this.field.max));
      if (this.picked !== typed) this.field.valueAsNumber = this.picked;
      onPick(this.picked - 1);
    });
    this.field.addEventListener('blur', () => {
      this.field.valueAsNumber = this.picked;
    });
  }

  show(noun: string, { index, count }: View): void {
    byId('case-picker').hidden = count < 2;
    byId('case-noun').textContent = capitalised(noun);
    byId('case-count').textContent = `of ${count}`;
    this.field.max = String(count);
    // Writing the same number again would disturb someone who is typing the next.
    if (this.picked !== index + 1) this.field.valueAsNumber = this.picked = index + 1;
  }
}
