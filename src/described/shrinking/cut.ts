import { add, subtract, type Whole } from '../language/whole.js';

/** Takes out some of what a count counts: the positions, from 0, in each gap from its start up to its end. */
export class Cut {
  readonly size: number;

  constructor(
    /** The cell of the count. */
    readonly cell: number,
    private readonly gaps: readonly (readonly [number, number])[],
    /** Whether values that the count bounds are taken for positions, and so move down with them. */
    readonly renumbers: boolean,
  ) {
    this.size = gaps.reduce((size, [start, end]) => size + end - start, 0);
  }

  removes(position: number): boolean {
    return this.gaps.some(([start, end]) => position >= start && position < end);
  }

  /** The new label of what was labelled `label`, counting from `base`. A removed one gets that of the next one kept. */
  relabel(label: Whole, base: number): Whole {
    const position = Number(subtract(label, base));
    let removed = 0;
    for (const [start, end] of this.gaps) removed += Math.max(0, Math.min(position, end) - start);
    return add(label, -removed);
  }

  /**
   * Which of a list's items stay, when its length goes from `before` to `after` and the count was `total`. A list of
   * 2n items loses two for each position, and one of n - 1 is taken to start at the second.
   */
  survivors(before: number, after: number, total: number): number[] {
    const each = (before - after) / this.size;
    const offset = each === 1 && total === before + 1 ? 1 : 0;
    const kept: number[] = [];
    for (let item = 0; item < before; item++) {
      if (!(each >= 1 && this.removes(Math.floor(item / each) + offset))) kept.push(item);
    }
    return kept.length >= after
      ? kept.slice(offset === 1 ? kept.length - after : 0).slice(0, after)
      : firstItems(after);
  }
}

export function firstItems(count: number): number[] {
  return Array.from({ length: count }, (_, item) => item);
}
