import type { Size } from './size.js';

/** Waiting out the reference's limit costs so much that one time-out outweighs this many answers. */
const WEIGHT_OF_OVERRUN = 10;

/**
 * What a reference can answer in its time, learnt as it runs. A brute force may be slow in the count of numbers or in
 * their values, so a time-out on a few huge values says nothing about many small ones.
 */
export class Reach {
  private readonly answered: Size[] = [];
  private readonly overran: Size[] = [];

  note(size: Size, answered: boolean): void {
    (answered ? this.answered : this.overran).push(size);
  }

  isWorthAsking(size: Size): boolean {
    const overruns = this.overran.filter((other) => isNoHarder(other, size)).length;
    if (overruns === 0) return true;
    return this.answered.filter((other) => isNoHarder(size, other)).length >= WEIGHT_OF_OVERRUN * overruns;
  }

  /** The smallest input on which it ran out of time or memory. */
  smallestOverrun(): Size | undefined {
    return this.overran.toSorted((a, b) => a.items - b.items).at(0);
  }
}

function isNoHarder(size: Size, other: Size): boolean {
  return size.items <= other.items && magnitudeOf(size) <= magnitudeOf(other);
}

/** Values below a thousand, below a million, or beyond. */
function magnitudeOf({ digits }: Size): number {
  return Math.min(Math.ceil(digits / 3), 3);
}
