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

/** Keys `minutes * count + index`, which sort natively, with no comparison function. */
export type SortKeys = Int32Array | Float64Array;

export function sortKeys(period: number, count: number): SortKeys {
  return (period + 1) * count < 2 ** 31 ? new Int32Array(count) : new Float64Array(count);
}

// Here and in the solver each loop is a small function, since Node cannot exit while V8 is optimising a large one.
export function sortedRota(listing: Listing): Rota {
  const { period, shares, firstCount, names, labels } = listing;
  const count = listing.starts.length;
  const cells = new Int32Array(5 * count);
  const rota = {
    period,
    shares,
    firstCount,
    names,
    labels,
    starts: cells.subarray(0, count),
    ends: cells.subarray(count, 2 * count),
    listedAt: cells.subarray(2 * count, 3 * count),
    owners: cells.subarray(3 * count, 4 * count),
    gaps: cells.subarray(4 * count),
    forced: [0, 0],
  };
  if (count > 0) placeInOrder(listing, keyByStart(listing.starts, sortKeys(period, count)).sort(), rota);
  return rota;
}

function keyByStart(starts: Int32Array, keys: SortKeys): SortKeys {
  for (let index = 0, count = starts.length; index < count; index++) keys[index] = starts[index] * count + index;
  return keys;
}

function placeInOrder(listing: Listing, keys: SortKeys, rota: Rota & { forced: number[] }): void {
  const { starts: listedStarts, ends: listedEnds, firstCount } = listing;
  const { starts, ends, listedAt, owners, gaps, forced } = rota;
  const count = keys.length;
  let nextStart = listedStarts[keys[0] % count] + listing.period;
  let firstAway = 0;
  let secondAway = 0;
  for (let rank = count - 1; rank >= 0; rank--) {
    const index = keys[rank] % count;
    const start = listedStarts[index];
    const end = listedEnds[index];
    starts[rank] = start;
    ends[rank] = end;
    listedAt[rank] = index;
    gaps[rank] = nextStart - end;
    nextStart = start;
    if (index < firstCount) firstAway += end - start;
    else {
      owners[rank] = 1;
      secondAway += end - start;
    }
  }
  forced[0] = secondAway;
  forced[1] = firstAway;
}

/** Two activities that overlap, by their listed places, the earlier listed first. */
export function findOverlap({ gaps, listedAt }: Rota): [number, number] | undefined {
  const count = gaps.length;
  const activity = firstNegative(gaps);
  if (activity < 0) return undefined;
  const pair = [listedAt[activity], listedAt[(activity + 1) % count]];
  return [Math.min(...pair), Math.max(...pair)];
}

function firstNegative(values: Int32Array): number {
  for (let index = 0, count = values.length; index < count; index++) if (values[index] < 0) return index;
  return -1;
}
