import type { Table } from '../common/columns.js';
import type { Infeasible, Optimal } from '../common/solution.js';

/** The activities as they are listed: the first carer's, then the second's. */
export interface Listing {
  readonly period: number;
  /** Each carer's minutes on duty; they add up to the period. */
  readonly shares: readonly [number, number];
  readonly starts: Int32Array;
  /** After the start; past the period for an activity that runs over its end. */
  readonly ends: Int32Array;
  /** How many activities the first carer has. */
  readonly firstCount: number;
  /** The carers' names, fit to print. */
  readonly names: readonly string[];
  /** Always in listed order, with holes for the activities that have none. */
  readonly labels: readonly (string | undefined)[];
}

/** Both carers' activities in order round the period. */
export interface Rota extends Listing {
  /** Where each activity is in the listing. */
  readonly listedAt: Int32Array;
  /** The carer who is away during each activity. */
  readonly owners: Int32Array;
  /** The free minutes between each activity and the next one round the period; negative if they overlap. */
  readonly gaps: Int32Array;
  /** The minutes that each carer is on duty because the other is away. */
  readonly forced: readonly number[];
}

export interface Schedule {
  readonly shifts: Table<'carer' | 'start' | 'end'>;
}

export type Result = Optimal<number, Schedule> | Infeasible;

/** Room for keys `minutes * count + index`, which sort natively, with no comparison function. */
export function sortKeys(period: number, count: number): Int32Array | Float64Array {
  return (period + 1) * count < 2 ** 31 ? new Int32Array(count) : new Float64Array(count);
}

export function sortedRota(listing: Listing): Rota {
  const { period, shares, firstCount, names, labels, starts: listedStarts, ends: listedEnds } = listing;
  const count = listedStarts.length;
  const keys = sortKeys(period, count);
  for (let index = 0; index < count; index++) keys[index] = listedStarts[index] * count + index;
  keys.sort();
  const cells = new Int32Array(5 * count);
  const [starts, ends, listedAt, owners, gaps] = [0, 1, 2, 3, 4].map((at) =>
    cells.subarray(at * count, (at + 1) * count),
  );
  const forced = [0, 0];
  let nextStart = count === 0 ? 0 : listedStarts[keys[0] % count] + period;
  for (let rank = count - 1; rank >= 0; rank--) {
    const index = keys[rank] % count;
    const start = listedStarts[index];
    const end = listedEnds[index];
    const owner = index < firstCount ? 0 : 1;
    starts[rank] = start;
    ends[rank] = end;
    listedAt[rank] = index;
    owners[rank] = owner;
    gaps[rank] = nextStart - end;
    forced[1 - owner] += end - start;
    nextStart = start;
  }
  return { period, shares, firstCount, names, labels, starts, ends, listedAt, owners, gaps, forced };
}

/** Two activities that overlap, by their listed places, the earlier listed first. */
export function findOverlap({ gaps, listedAt }: Rota): [number, number] | undefined {
  const count = gaps.length;
  let activity = 0;
  while (activity < count && gaps[activity] >= 0) activity++;
  if (activity === count) return undefined;
  const pair = [listedAt[activity], listedAt[(activity + 1) % count]];
  return [Math.min(...pair), Math.max(...pair)];
}
