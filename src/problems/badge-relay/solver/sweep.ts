// The alternating sum of each query's slow employees: slowest - second slowest + third slowest - ….
//
// A band is cut into blocks, which are visited from the quickest up. A query is open from the block where its slow ones
// begin to the block where they end, and pays one look-up for each.

import { joined, unpacked, without } from './alternating-sum.js';
import type { Band } from './band.js';
import { blockTables } from './block-tables.js';
import { inStretches } from './stretches.js';

export interface Sweep {
  /** The query's range is these places of the loaded band. */
  readonly locate: (query: number, from: number, to: number) => void;
  /** The query's slow ones begin at this rank of the loaded band. */
  readonly openAt: (query: number, rank: number) => void;
  /** They end before this rank of the loaded band. */
  readonly closeAt: (query: number, rank: number) => void;
  /** Takes the open queries through the loaded band. */
  readonly passBand: () => void;
}

/** The queries that wait at each rank of a band, as linked lists. */
interface WaitingLists {
  /** By rank; -1 ends a list. */
  readonly first: Int32Array;
  /** By query. */
  readonly next: Int32Array;
}

/** Tables for a block of b ranks cost about b², which should match the steps that each block takes anyway. */
function blockHeightFor(openQueries: number, band: Band): number {
  return Math.min(Math.round(Math.log2(openQueries + band.times.length) / 2), band.height);
}

/** Each query's alternating sum goes to `report` as it closes. */
export function startSweep(queryCount: number, band: Band, report: (query: number, sum: number) => void): Sweep {
  const { ranks } = band;
  const perQuery = (): Int32Array => new Int32Array(queryCount);
  const emptyLists = (): WaitingLists => ({ first: new Int32Array(ranks.length).fill(-1), next: perQuery() });
  const [openings, closings] = [emptyLists(), emptyLists()];
  const { load, cells, rowAt, sumBelow } = blockTables(band, blockHeightFor(queryCount, band));
  // For each place of the band, and for its end: how many of the block's members come earlier.
  const blockPlaceOf = new Uint16Array(ranks.length + 1);
  // By query: its run of places in the band, packed into two 16-bit halves, and its slot while it is open.
  const [runOf, slotOf] = [perQuery(), perQuery()];
  // By query: the sum of what its first block holds below its slow ones, which is taken off at the end.
  const surpluses = perQuery();
  // By slot: an open query, its run, and its sum of the whole blocks passed.
  const [queries, runs, sums] = [perQuery(), perQuery(), perQuery()];
  let openCount = 0;
  let openAfterBand = 0;
  // No run in the band starts after this place, so the tables need no later row.
  let lastStart = 0;
  let height = 0;
  let blockStart = 0;

  const sumInBlock = (bound: number, run: number): number =>
    sumBelow(height, bound, blockPlaceOf[run & 0xffff], blockPlaceOf[run >>> 16]);

  const findRuns = (first: number, end: number): void => {
    for (let slot = first; slot < end; slot++) runs[slot] = runOf[queries[slot]];
  };

  const findBlockPlaces = (first: number, end: number): void => {
    let members = blockPlaceOf[first];
    for (let place = first; place < end; place++) {
      members += Number((ranks[place] ^ blockStart) >> height === 0);
      blockPlaceOf[place + 1] = members;
    }
  };

  const open = (query: number, rank: number): void => {
    const slot = openCount++;
    slotOf[query] = slot;
    queries[slot] = query;
    runs[slot] = runOf[query];
    sums[slot] = 0;
    surpluses[query] = sumInBlock(rank, runs[slot]);
  };

  const close = (query: number, rank: number): void => {
    const slot = slotOf[query];
    const sum = joined(sums[slot], sumInBlock(rank, runs[slot]));
    report(query, unpacked(without(sum, surpluses[query])));
    const last = --openCount;
    slotOf[queries[last]] = slot;
    queries[slot] = queries[last];
    runs[slot] = runs[last];
    sums[slot] = sums[last];
  };

  const takeWholeBlock = (first: number, end: number): void => {
    const table = rowAt(height, blockStart, 0);
    const side = (1 << height) + 1;
    for (let slot = first; slot < end; slot++) {
      const run = runs[slot];
      const cell = (table + Math.imul(blockPlaceOf[run & 0xffff], side) + blockPlaceOf[run >>> 16]) | 0;
      sums[slot] = joined(sums[slot], cells[cell]);
    }
  };

  const passBlock = (): void => {
    const blockEnd = blockStart + (1 << height);
    if (openCount === 0 && openings.first.subarray(blockStart, blockEnd).every((query) => query < 0)) return;
    inStretches(0, ranks.length, findBlockPlaces);
    load(height, blockStart, blockPlaceOf[lastStart]);
    visit(openings, blockStart, blockEnd, open);
    visit(closings, blockStart, blockEnd, close);
    inStretches(0, openCount, takeWholeBlock);
  };

  return {
    locate(query, from, to) {
      runOf[query] = from | (to << 16);
      if (from > lastStart) lastStart = from;
    },
    openAt(query, rank) {
      enlist(openings, query, rank);
      openAfterBand++;
    },
    closeAt(query, rank) {
      enlist(closings, query, rank);
      openAfterBand--;
    },
    passBand() {
      height = blockHeightFor((openCount + openAfterBand) / 2, band);
      inStretches(0, openCount, findRuns);
      for (blockStart = 0; blockStart < ranks.length; blockStart += 1 << height) passBlock();
      openings.first.fill(-1);
      closings.first.fill(-1);
      lastStart = 0;
    },
  };
}

function visit(
  { first, next }: WaitingLists,
  start: number,
  end: number,
  act: (query: number, rank: number) => void,
): void {
  for (let rank = start; rank < end; rank++) {
    for (let query = first[rank]; query >= 0; query = next[query]) act(query, rank);
  }
}

function enlist({ first, next }: WaitingLists, query: number, rank: number): void {
  next[query] = first[rank];
  first[rank] = query;
}
