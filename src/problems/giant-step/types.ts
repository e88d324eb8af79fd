import type { Infeasible, Optimal } from '../common/solution.js';

/** Places are metres from home, which is at 0. */
export interface Instance {
  /** Where the walk must end. */
  school: number;
  /** The places between home and school where no step may land, in any order. */
  potholes: number[];
  /** The lengths that a step may have, in any order. */
  steps: number[];
}

export interface Plan {
  /** Where each step lands. The last is the school. */
  landings: number[];
}

/** `value` is how often the walk takes each of the instance's step lengths, the longest first. */
export type Solution = Optimal<number[], Plan> | Infeasible;
