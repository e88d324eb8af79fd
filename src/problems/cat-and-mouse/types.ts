import type { Infeasible, Optimal } from '../common/solution.js';

/** A cat appears at place `from` at `time`, runs to place `to` at one unit a second, and vanishes. */
export interface Cat {
  from: number;
  to: number;
  time: number;
  cost: number;
}

export interface Instance {
  /** Jerry moves between 0 and `length`. */
  length: number;
  /** How many cats must hit him. */
  health: number;
  cats: Cat[];
}

export interface Plan {
  /** The cats to buy, wall by wall. A wall lists indices into `cats`, from place 0 to the far end of the line. */
  walls: number[][];
}

/** Shows that no plan is cheaper: every wall climbs from level 0 to `wallPrice`, and cats charge for climbing. */
export interface OptimalProof {
  wallPrice: number;
  /** For each cat, the level of its left end. */
  levels: number[];
}

/** Shows that no plan exists: every wall climbs from level 0 to level 1, and too few cats do. */
export interface InfeasibleProof {
  /** For each cat, the level of its left end: 0 or 1. */
  levels: number[];
}

/** `value` is the total cost of the cats bought. */
export type Solution = (Optimal<number, Plan> & { proof?: OptimalProof }) | (Infeasible & { proof?: InfeasibleProof });
