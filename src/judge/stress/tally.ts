import type { JuryError } from '../jury-programs.js';
import { type Size, sizeOf } from '../size.js';
import { isFault, type Trial } from '../trial.js';
import type { Timing } from './growth.js';
import type { Draw } from './schedule.js';
import { SMALL_ITEMS } from './shrinker.js';

/** What a run of `stress` has seen so far. */
export class Tally {
  /** Inputs on which the program got a verdict, apart from those of shrinking. */
  tried = 0;
  unconfirmed = 0;
  largest: Size | undefined;
  largestAccepted: Size | undefined;
  slowestPass: Timing | undefined;
  /** The first failure, and the time and the number of inputs that it took. */
  found: { readonly draw: Draw; readonly seconds: number; readonly tried: number } | undefined;
  smallestFailure: Size | undefined;
  /** The first failure of a jury program after the program's own. */
  juryError: JuryError | undefined;

  private slowestSmallPass = 0;

  noteTrial(size: Size, { verdict, run: { seconds } }: Trial): void {
    this.tried++;
    if (isFault(verdict)) return;
    if (size.items > (this.largest?.items ?? -1)) this.largest = size;
    if (verdict === 'unconfirmed') this.unconfirmed++;
    else if (size.items > (this.largestAccepted?.items ?? -1)) this.largestAccepted = size;
    if (seconds > (this.slowestPass?.seconds ?? -1)) this.slowestPass = { size, seconds };
    if (size.items <= SMALL_ITEMS) this.slowestSmallPass = Math.max(this.slowestSmallPass, seconds);
  }

  noteFound(draw: Draw, seconds: number): void {
    this.found = { draw, seconds, tried: this.tried };
  }

  noteFailure(input: string): void {
    const size = sizeOf(input);
    if (size.items < (this.smallestFailure?.items ?? Infinity)) this.smallestFailure = size;
  }

  /** Well above what the program takes on a small input that it passes. */
  quickSeconds(): number {
    return Math.max(0.25, 3 * this.slowestSmallPass);
  }
}
