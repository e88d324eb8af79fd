import type { Aggregate } from './description.js';
import { add, subtract, type Whole } from './whole.js';

export type Scalar = Whole | string;
type Tuple = readonly Scalar[];

/** The state of one aggregate over one pass of its block. */
export class Tally {
  total: Whole = 0;
  /** For `distinct` and `sorted`: how many tuples had come when the first one broke it, or 0. */
  brokenAt = 0;
  readonly tuples: Tuple[] = [];
  private readonly addends: Whole[] = [];
  private readonly seen: Set<Scalar> | undefined;
  private readonly adds: boolean;

  constructor(kind: Aggregate['kind']) {
    this.adds = kind === 'sum' || kind === 'count';
    this.seen = kind === 'distinct' ? new Set() : undefined;
  }

  result(): Whole {
    return this.adds ? this.total : this.brokenAt === 0 ? 1 : 0;
  }

  wouldBreak(tuple: Tuple): boolean {
    if (this.seen) return this.seen.has(keyOf(tuple));
    const last = this.tuples.at(-1) ?? tuple;
    const at = tuple.findIndex((value, place) => value !== last[place]);
    return at >= 0 && tuple[at] < last[at];
  }

  push(tuple: Tuple): void {
    if (this.adds) {
      const addend = typeof tuple[0] === 'string' ? 0 : tuple[0];
      this.total = add(this.total, addend);
      this.addends.push(addend);
      return;
    }
    if (this.brokenAt === 0) {
      const isBreak = this.seen ? this.seen.size === this.seen.add(keyOf(tuple)).size : this.wouldBreak(tuple);
      if (isBreak) this.brokenAt = this.tuples.length + 1;
    }
    this.tuples.push(tuple);
  }

  pop(): void {
    const tuple = this.tuples.pop();
    if (tuple === undefined) this.total = subtract(this.total, this.addends.pop() ?? 0);
    else if (this.brokenAt === 0) this.seen?.delete(keyOf(tuple));
    else if (this.brokenAt > this.tuples.length) this.brokenAt = 0;
  }
}

const PAIRED = 2 ** 25;

function keyOf(tuple: Tuple): Scalar {
  const [first, second] = tuple;
  if (tuple.length === 1) return first;
  const isSmallPair = tuple.length === 2 && typeof first === 'number' && typeof second === 'number';
  if (isSmallPair && Math.abs(first) < PAIRED && Math.abs(second) < PAIRED) return first * 2 * PAIRED + second;
  return tuple.join(' ');
}
