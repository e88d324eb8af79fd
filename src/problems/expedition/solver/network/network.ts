import type { Graph } from './graph.js';

/** Squads that can use the same arcs. */
export interface Team {
  readonly squads: readonly number[];
  /** 1 for each arc that is not banned and lies on some walk of theirs from the start to the goal. */
  readonly usable: Uint8Array;
}

/** A squad that plans a walk of its own. A team's other squads keep to its first walker's arcs, which costs nothing. */
export interface Walker {
  readonly squad: number;
  readonly usable: Uint8Array;
}

/**
 * The reduced instance that every method works on. Arcs are numbered in the order of the points that they leave.
 * In an acyclic network every arc leads to a higher point.
 */
export interface Network extends Graph {
  readonly start: number;
  readonly goal: number;
  /** Positive for a value and negative for a toll. It is 0 for an arc that every plan must use. */
  readonly gain: Float64Array;
  readonly teams: readonly Team[];
  /** Team by team. Without values there is one for each team. */
  readonly walkers: readonly Walker[];
  readonly acyclic: boolean;
  readonly hasValues: boolean;
  readonly hasTolls: boolean;
}

/** The arcs that each walker travels, in order. A walk is never changed once it is made. */
export type Walks = readonly (readonly number[])[];

/** What it costs to open each arc. */
export function tollsOf({ gain }: Network): Float64Array {
  return gain.map((amount) => Math.max(0, -amount));
}

/** The mean size of the values and tolls. */
export function meanStake({ gain }: Network): number {
  const stakes = gain.filter((amount) => amount !== 0);
  return stakes.reduce((sum, amount) => sum + Math.abs(amount), 0) / Math.max(1, stakes.length);
}
