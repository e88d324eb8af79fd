import type { Optimal } from '../common/solution.js';

export interface Block {
  /** The energy that makes it fire. */
  threshold: number;
  /** The energy that it sends, as it fires, to each linked block that has not fired yet. */
  output: number;
}

/** The indices of two blocks, in either order. */
export type Link = [number, number];

export interface Instance {
  blocks: Block[];
  /** They form a tree. */
  links: Link[];
}

export interface Firing {
  block: number;
  /** What the block still lacks of its threshold when its turn comes; 0 if its neighbours have charged it. */
  payment: number;
}

export interface Plan {
  /** Every block once, in the order in which they fire. */
  firings: Firing[];
}

/** `value` is the energy paid in all. Every reactor has a plan. */
export type Solution = Optimal<number, Plan>;
