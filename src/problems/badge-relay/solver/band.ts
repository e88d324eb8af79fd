// A band is 2^height employees of consecutive ranks, where ranks order the staff from the quickest to the slowest.
//
// It is kept as a wavelet tree. A node holds consecutive ranks and takes the same places in its row as those ranks have,
// but keeps them in the order of the staff list. So whatever a query's range has in a node is one run of places.
import { sortIndices } from '../../../structures/radix-sort.js';
import { inStretches } from './stretches.js';

/** The time of the stand-ins who fill up the last band: above every limit. They are in nobody's range. */
export const NEVER = 2 ** 31 - 1;

/** Ranks and places count from the band's first. The arrays are reused for every band, and so stay in the cache. */
export interface Band {
  readonly height: number;
  /** Turns to the band that starts at this rank of the whole staff, in O(n + size × height). */
  readonly load: (firstRank: number) => void;
  /** By rank. */
  readonly times: Int32Array;
  /** For each employee, and for the end of the staff list: how many of the band's members are listed earlier. */
  readonly placeOf: Uint16Array;
  /** By place in the top row. */
  readonly ranks: Int32Array;
  /** The sum of the times at earlier places of the top row. */
  readonly minutesBefore: Float64Array;
  /** At `h * (size + 1) + place`, for the row with halves of height h: how many earlier places are in a quicker half. */
  readonly quickerBefore: Uint16Array;
  /** At `(h << height) + count`: the sum of the times of that row's first `count` such places. */
  readonly quickerMinutes: Float64Array;
}

/**
 * Where a place of the node that starts at `node` goes in the row below: into the slower half if `slower` is -1, into
 * the quicker if it is 0. Such masks stand in for branches here, which no processor could predict.
 */
export function placeBelow(place: number, quickerBefore: number, node: number, half: number, slower: number): number {
  // Half of the places before this node went to quicker halves.
  return ((node >> 1) + quickerBefore + ((half + place - quickerBefore - quickerBefore) & slower)) | 0;
}

export function emptyBand(staffTimes: Int32Array, height: number): Band {
  const size = 1 << height;
  const rankOf = ranksOf(staffTimes);
  const times = new Int32Array(size);
  const placeOf = new Uint16Array(staffTimes.length + 1);
  const [ranks, row, nextRow] = [new Int32Array(size), new Int32Array(size), new Int32Array(size)];
  const minutesBefore = new Float64Array(size + 1);
  const quickerBefore = new Uint16Array(height * (size + 1));
  const quickerMinutes = new Float64Array(height * size);
  let bandStart = 0;
  // The height of the halves into which `row` is being split.
  let splitLevel = 0;

  const gather = (first: number, end: number): void => {
    let members = placeOf[first];
    for (let employee = first; employee < end; employee++) {
      const rank = rankOf[employee] ^ bandStart;
      if (rank < size) {
        times[rank] = staffTimes[employee];
        minutesBefore[members + 1] = minutesBefore[members] + staffTimes[employee];
        ranks[members++] = rank;
      }
      placeOf[employee + 1] = members;
    }
  };

  const split = (first: number, end: number): void => {
    const level = splitLevel;
    const half = 1 << level;
    const rowStart = level * (size + 1);
    let quicker = quickerBefore[rowStart + first];
    let minutes = quickerMinutes[(level << height) | quicker];
    for (let place = first; place < end; place++) {
      const rank = row[place];
      const slower = (rank << (31 - level)) >> 31;
      nextRow[placeBelow(place, quicker, place & -(2 << level), half, slower)] = rank;
      quicker += 1 + slower;
      minutes += times[rank] & ~slower;
      quickerBefore[rowStart + place + 1] = quicker;
      quickerMinutes[(level << height) | quicker] = minutes;
    }
  };

  const load = (firstRank: number): void => {
    bandStart = firstRank;
    inStretches(0, rankOf.length, gather);
    const members = placeOf[rankOf.length];
    times.fill(NEVER, members);
    for (let standIn = members; standIn < size; standIn++) ranks[standIn] = standIn;
    row.set(ranks);
    for (splitLevel = height - 1; splitLevel >= 0; splitLevel--) {
      inStretches(0, size, split);
      row.set(nextRow);
    }
  };
  return { height, load, times, placeOf, ranks, minutesBefore, quickerBefore, quickerMinutes };
}

/** Each employee's rank from the quickest up, equal times as listed, in O(n). */
function ranksOf(times: Int32Array): Int32Array {
  const [order, ranks] = [new Int32Array(times.length), new Int32Array(times.length)];
  sortIndices(times, order, ranks);
  for (let rank = 0; rank < order.length; rank++) ranks[order[rank]] = rank;
  return ranks;
}
