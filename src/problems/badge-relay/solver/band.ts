// A band is four blocks of 2^height consecutive ranks, where ranks order the staff from the quickest to the slowest.
//
// Each block is kept as a wavelet tree. A node holds consecutive ranks, but lists them in the order of the staff list,
// so whatever a query's range has in a node is one run of places.
import { sortIndices } from '../../../structures/radix-sort.js';
import { inStretches } from './stretches.js';

export const BLOCKS = 4;
/** The time of the stand-ins who fill up the last band: above every limit. They are in nobody's range. */
export const NEVER = 2 ** 31 - 1;

/** Ranks count from the band's first. The arrays are reused for every band, and so stay in the cache. */
export interface Band {
  readonly blockHeight: number;
  /** Turns to the band that starts at this rank of the whole staff. */
  readonly load: (firstRank: number) => void;
  /** By rank. */
  readonly times: Int32Array;
  /** The band's members in the order of the staff list, which gives them their places, and the rank of each. */
  readonly members: Int32Array;
  readonly ranks: Int32Array;
  /** For an employee, or the end of the staff list: how many members are listed earlier. */
  readonly placeOf: (employee: number) => number;
  /** By place: the sum of the times at earlier places. */
  readonly bandMinutesBefore: Float64Array;
  /** At `BLOCKS * place + block`: that block's cell for the end of a run that ends at this place of the band. */
  readonly blockCells: Uint16Array;
  /** At `height * size + rank`: its place in the node of that height. */
  readonly nodePlaces: Uint16Array;
  /** By cell: how many of the node's earlier places are in its quicker half, and the sum of all their times. */
  readonly quickerBefore: Uint16Array;
  readonly minutesBefore: Float64Array;
}

/** The node of this height that starts at the rank `node` has a row of cells: one for each place, and one for its end. */
export function rowAt(blockHeight: number, height: number, node: number): number {
  return (Math.imul(blockHeight - height, (2 * BLOCKS) << blockHeight) + node + (node >> height)) | 0;
}

export function emptyBand(staffTimes: Int32Array, blockHeight: number): Band {
  const size = BLOCKS << blockHeight;
  const cellCount = (blockHeight + 1) * 2 * size;
  const staff = listByBand(staffTimes, size);
  const [times, ranks] = [new Int32Array(size), new Int32Array(size)];
  const members = new Int32Array(size + 1).fill(NEVER);
  // The place of every employee would not fit in the cache. So keep that of each chunk, which seldom holds a member.
  const chunkBits = Math.max(0, Math.clz32(size) - Math.clz32(staffTimes.length) - 2);
  const chunkPlaces = new Uint16Array((staffTimes.length >> chunkBits) + 2);
  const bandMinutesBefore = new Float64Array(size + 1);
  const blockCells = new Uint16Array(BLOCKS * (size + 1));
  const nodePlaces = new Uint16Array((blockHeight + 1) * size);
  const quickerBefore = new Uint16Array(cellCount);
  const minutesBefore = new Float64Array(cellCount);
  /** By row: how many places the node has been given so far. */
  const filled = new Uint16Array(cellCount);
  for (let block = 0; block < BLOCKS; block++)
    blockCells[block] = rowAt(blockHeight, blockHeight, block << blockHeight);

  const placeMembers = (first: number, end: number): void => {
    const { times, ranks, bandMinutesBefore, blockCells, nodePlaces, quickerBefore, minutesBefore } = band;
    for (let place = first; place < end; place++) {
      const rank = ranks[place];
      const time = times[rank];
      bandMinutesBefore[place + 1] = bandMinutesBefore[place] + time;
      const cells = BLOCKS * (place + 1);
      for (let block = 0; block < BLOCKS; block++) blockCells[cells + block] = blockCells[cells + block - BLOCKS];
      blockCells[cells + (rank >> blockHeight)]++;
      for (let height = 0; height <= blockHeight; height++) {
        const row = rowAt(blockHeight, height, (rank >> height) << height);
        const cell = row + filled[row]++;
        nodePlaces[height * size + rank] = cell - row;
        quickerBefore[cell + 1] = quickerBefore[cell] + (~(rank >> (height - 1)) & 1);
        minutesBefore[cell + 1] = minutesBefore[cell] + time;
      }
    }
  };

  const load = (firstRank: number): void => {
    times.set(staff.times.subarray(firstRank, firstRank + size));
    members.set(staff.members.subarray(firstRank, firstRank + size));
    ranks.set(staff.ranks.subarray(firstRank, firstRank + size));
    filled.fill(0);
    inStretches(0, size, placeMembers);
    placeChunks(members, staffTimes.length, chunkBits, chunkPlaces);
  };

  const placeOf = (employee: number): number => {
    let place = chunkPlaces[employee >> chunkBits];
    // Nearly always one turn, which steps past a member or not without a branch.
    do place = (place - ((members[place] - employee) >> 31)) | 0;
    while (members[place] < employee);
    return place;
  };
  const band: Band = {
    blockHeight,
    load,
    times,
    members,
    ranks,
    placeOf,
    bandMinutesBefore,
    blockCells,
    nodePlaces,
    quickerBefore,
    minutesBefore,
  };
  return band;
}

function placeChunks(members: Int32Array, employees: number, chunkBits: number, chunkPlaces: Uint16Array): void {
  chunkPlaces.fill(0);
  for (let place = 0; members[place] < employees; place++) chunkPlaces[(members[place] >> chunkBits) + 1]++;
  for (let chunk = 0, sum = 0; chunk < chunkPlaces.length; chunk++) chunkPlaces[chunk] = sum += chunkPlaces[chunk];
}

/** All bands' `times`, `members` and `ranks`, one band after another, in O(n). Equal times rank as they are listed. */
function listByBand(staffTimes: Int32Array, size: number): Pick<Band, 'times' | 'members' | 'ranks'> {
  const { length } = staffTimes;
  const [quickestFirst, rankOf] = [new Int32Array(length), new Int32Array(length)];
  sortIndices(staffTimes, quickestFirst, rankOf);
  const bandCount = Math.floor(length / size) + 1;
  const times = new Int32Array(bandCount * size).fill(NEVER, length);
  const members = new Int32Array(times.length).fill(length, length);
  const ranks = new Int32Array(times.length);
  for (let standIn = length; standIn < times.length; standIn++) ranks[standIn] = standIn % size;
  inStretches(0, length, (first, end) => {
    for (let rank = first; rank < end; rank++) {
      rankOf[quickestFirst[rank]] = rank;
      times[rank] = staffTimes[quickestFirst[rank]];
    }
  });
  const filled = new Int32Array(bandCount);
  const shift = 31 - Math.clz32(size);
  inStretches(0, length, (first, end) => {
    for (let employee = first; employee < end; employee++) {
      const band = rankOf[employee] >> shift;
      const at = (band << shift) + filled[band]++;
      members[at] = employee;
      ranks[at] = rankOf[employee] & (size - 1);
    }
  });
  return { times, members, ranks };
}
