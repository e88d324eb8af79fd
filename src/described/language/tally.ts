import type { Aggregate } from './description.js';
import { type Scalar, Tuples } from './tuples.js';
import { add, subtract, type Whole } from './whole.js';

type Tuple = readonly Scalar[];

/** The state of one aggregate over one pass of its block. Its latest terms can be taken back. */
export class Tally {
  total: Whole = 0;
  /** How many tuples have come. */
  length = 0;
  /** For `distinct` and `sorted`, the first tuple that broke it, with its number from 1. */
  fault: { readonly at: number; readonly tuple: Tuple } | undefined;

  private readonly addends: Whole[] | undefined;
  /** These two hold the tuples before any fault. */
  private readonly seen: Tuples | undefined;
  readonly rising: Tuple[] = [];

  constructor({ kind, terms }: Aggregate) {
    this.addends = kind === 'sum' || kind === 'count' ? [] : undefined;
    this.seen = kind === 'distinct' ? new Tuples(terms.length) : undefined;
  }

  result(): Whole {
    return this.addends ? this.total : this.fault ? 0 : 1;
  }

  wouldBreak(tuple: Tuple): boolean {
    if (this.seen) return this.seen.has(tuple);
    const last = this.rising.at(-1) ?? tuple;
    const at = tuple.findIndex((value, place) => value !== last[place]);
    return at >= 0 && tuple[at] < last[at];
  }

  push(tuple: Tuple): void {
    this.length++;
    if (this.addends) {
      const addend = typeof tuple[0] === 'string' ? 0 : tuple[0];
      this.total = add(this.total, addend);
      this.addends.push(addend);
    } else if (!this.fault) {
      if (this.seen ? !this.seen.add(tuple) : this.wouldBreak(tuple)) this.fault = { at: this.length, tuple };
      else if (!this.seen) this.rising.push(tuple);
    }
  }

  pop(): void {
    this.length--;
    if (this.addends) this.total = subtract(this.total, this.addends.pop() ?? 0);
    else if (!this.fault) (this.seen ?? this.rising).pop();
    else if (this.fault.at > this.length) this.fault = undefined;
  }
}
