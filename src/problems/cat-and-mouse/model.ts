import type { Column } from '../common/columns.js';
import type { Infeasible, Optimal } from '../common/solution.js';

/** An instance in typed arrays, with one cell for each cat in the order of the input. */
export interface Chase {
  readonly length: number;
  readonly health: number;
  readonly froms: Int32Array;
  readonly tos: Int32Array;
  readonly times: Int32Array;
  readonly costs: Int32Array;
}

export interface WallPlan {
  readonly walls: readonly Column[];
}

export interface Levels {
  readonly levels: Column;
}

export interface PricedLevels extends Levels {
  readonly wallPrice: number;
}

export type Result = (Optimal<number, WallPlan> & { proof?: PricedLevels }) | (Infeasible & { proof?: Levels });

/** A point of space and time. */
export interface Moment {
  readonly place: number;
  readonly time: number;
}

/** The two ends of a cat's run. The left one has the smaller place, whichever way the cat runs. */
export function endsOf({ froms, tos, times }: Chase, cat: number): { left: Moment; right: Moment } {
  const first = { place: froms[cat], time: times[cat] };
  const last = { place: tos[cat], time: times[cat] + Math.abs(tos[cat] - froms[cat]) };
  return first.place <= last.place ? { left: first, right: last } : { left: last, right: first };
}

export function costOf({ costs }: Chase, wall: ArrayLike<number>): number {
  let cost = 0;
  for (let link = 0; link < wall.length; link++) cost += costs[wall[link]];
  return cost;
}
