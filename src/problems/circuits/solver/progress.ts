import type { Chip, Filling } from '../model.js';
import { bindingLists, isLegal, type ListRule } from './lists.js';

/** What is known about a chip so far. Every method reports here, and all counts are of added components. */
export class Progress {
  readonly rules: readonly ListRule[];
  /** The fullest legal filling found. */
  best: Filling | undefined;
  /** Its size; -1 while there is none. */
  value = -1;
  /** No legal filling is larger; -1 once none can exist. */
  bound: number;

  constructor(readonly chip: Chip) {
    this.rules = bindingLists(chip);
    this.bound = chip.openSlots;
  }

  get settled(): boolean {
    return this.value >= this.bound;
  }

  /** Keeps a filling if it is legal and better, and says whether it did. */
  offer(filling: Filling | undefined): boolean {
    if (!filling || filling.count <= this.value || !isLegal(this.chip, this.rules, filling)) return false;
    this.best = filling;
    this.value = filling.count;
    return true;
  }

  /** Records that no legal filling is larger than both `bound` and the best. */
  limitTo(bound: number): void {
    this.bound = Math.min(this.bound, Math.max(bound, this.value));
  }
}
