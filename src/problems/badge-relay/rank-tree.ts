// A wavelet tree over the employees' ranks, which order them from the quickest to the slowest.
//
// A node of height h holds 2^h consecutive ranks. It takes the same places in its level's row as its ranks have, but
// keeps them in the order of the staff list, so the members of a query's range are always one run of places.
import { quickestFirst } from './ranking.js';

/** The time of the ranks that fill up the tree: above every limit. */
const NEVER = 2 ** 31 - 1;

/**
 * The hot loops of this folder are closures that do a short stretch of work for each call. V8 then compiles them with
 * their arrays as constants, which more than doubles their speed.
 */
export const STRETCH = 128;

export interface RankTree {
  /** The root's height. It has room for more ranks than there are employees. */
  readonly height: number;
  /** By rank. */
  readonly employees: Int32Array;
  /** By rank, for all the root's ranks. */
  readonly times: Int32Array;
  /**
   * For the row whose nodes have halves of height h, from `h * (employees.length + 1)` on: for each place and for the
   * row's end, how many earlier places hold a rank from the quicker half of its node.
   */
  readonly quickerBefore: Int32Array;
  /** For the same row, from `h << height` on: the sum of the times of its first so many ranks from quicker halves. */
  readonly quickerMinutes: Float64Array;
}

/**
 * Where a place of the node that starts at `node` goes in the row below: into the slower half if `slower` is -1, into
 * the quicker if it is 0. Such masks stand in for branches here, which no processor could predict.
 */
export function placeBelow(place: number, quickerBefore: number, node: number, half: number, slower: number): number {
  // Every earlier node is full, so half of the places before this node went to quicker halves.
  return ((node >> 1) + quickerBefore + ((half + place - quickerBefore - quickerBefore) & slower)) | 0;
}

export function buildRankTree(listedTimes: Int32Array): RankTree {
  const count = listedTimes.length;
  const height = 32 - Math.clz32(count);
  const employees = quickestFirst(listedTimes);
  const times = new Int32Array(1 << height).fill(NEVER, count);
  const quickerBefore = new Int32Array(height * (count + 1));
  const quickerMinutes = new Float64Array(height << height);
  const row = new Int32Array(count);
  const nextRow = new Int32Array(count);
  fillTopRow(listedTimes, employees, times, row);

  const split = (below: number, first: number, end: number): void => {
    const half = 1 << below;
    const level = below * (count + 1);
    let quicker = quickerBefore[level + first];
    let minutes = quickerMinutes[(below << height) + quicker];
    for (let place = first; place < end; place++) {
      const rank = row[place];
      const slower = (rank << (31 - below)) >> 31;
      nextRow[placeBelow(place, quicker, place & (-2 * half), half, slower)] = rank;
      quicker += 1 + slower;
      minutes += times[rank] & ~slower;
      quickerBefore[level + place + 1] = quicker;
      quickerMinutes[(below << height) + quicker] = minutes;
    }
  };
  for (let below = height - 1; below >= 0; below--) {
    for (let first = 0; first < count; first += STRETCH) split(below, first, Math.min(first + STRETCH, count));
    row.set(nextRow);
  }
  return { height, employees, times, quickerBefore, quickerMinutes };
}

function fillTopRow(listedTimes: Int32Array, employees: Int32Array, times: Int32Array, row: Int32Array): void {
  for (let rank = 0; rank < employees.length; rank++) {
    times[rank] = listedTimes[employees[rank]];
    row[employees[rank]] = rank;
  }
}
