import type { Random } from '../../src/structures/random.js';

/** One instance, ready for both sides. */
export interface Prepared {
  readonly arcs: number;
  /** What the C++ program reads. It prints the value, then the milliseconds for building its graph and solving. */
  readonly text: string;
  /** The public call, which gives the value. */
  readonly run: () => number;
}

export interface Trial {
  readonly family: string;
  prepare(random: Random): Prepared;
}

/** One of our engines beside its counterpart in LEMON. */
export interface EngineTrials {
  readonly engine: string;
  readonly lemonClass: string;
  /** The C++ file, in this folder. */
  readonly source: string;
  readonly trials: readonly Trial[];
}
