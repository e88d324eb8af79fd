import { type Column, toNumbers } from '../common/columns.js';
import type { Feasible, Infeasible, Optimal } from '../common/solution.js';
import type { Path } from './types.js';

/** The items of list `key` are `items[first[key]]` up to `items[first[key + 1]]`. */
export interface Lists {
  readonly first: Int32Array;
  readonly items: Int32Array;
}

/** Points, paths and squads count from 0. The arrays are by path. */
export interface Expedition {
  readonly points: number;
  readonly squads: number;
  readonly start: number;
  readonly goal: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  /** Negative for a toll. */
  readonly value: Int32Array;
  /** For each path, the squads that cannot travel it, as they were written: in any order, and perhaps twice. */
  readonly banned: Lists;
}

export interface SquadWalks {
  /** For each squad, its paths in order. Squads may share a column. */
  readonly walks: Column[];
}

export type Planned = Optimal<number, SquadWalks> | Feasible<SquadWalks>;
export type Result = Planned | Infeasible;

export function listOf({ first, items }: Lists, key: number): Int32Array {
  return items.subarray(first[key], first[key + 1]);
}

export function pathOf({ from, to, value, banned }: Expedition, index: number): Path {
  const path = { from: from[index], to: to[index], value: value[index] };
  if (banned.first[index] === banned.first[index + 1]) return path;
  return { from: path.from, to: path.to, value: path.value, banned: toNumbers(listOf(banned, index)) };
}
