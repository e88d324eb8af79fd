// The alternating sum of a run of ranks within a range of employees, for all queries at once.
//
// The ranks are cut into blocks, which are visited from the quickest up. A query is open from the block where its run
// begins to the block where it ends, and pays one look-up for each. Blocks of about sqrt(q) ranks balance the
// look-ups against the cost of their tables.
import { blockTables } from './block-tables.js';
import { type RankTree, STRETCH } from './rank-tree.js';
import { alternatingSum, joined, without } from './tally.js';

/** For each query: the employees from `starts` up to `ends` whose ranks are from `lowRanks` up to `highRanks`. */
export interface Windows {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly lowRanks: Int32Array;
  readonly highRanks: Int32Array;
}

/** Queries grouped by block, as linked lists that end in -1. */
interface Agenda {
  readonly first: Int32Array;
  readonly next: Int32Array;
}

interface Sweep {
  /** By query, once it is closed. */
  readonly sums: Int32Array;
  isIdle(): boolean;
  enter(block: number): void;
  open(query: number): void;
  close(query: number): void;
  /** Adds all that the block holds of their range to the queries that stay open. */
  takeWholeBlock(): void;
}

/** For each window: slowest - second slowest + third slowest - …. */
export function alternatingSums(tree: RankTree, windows: Windows): Int32Array {
  const height = blockHeight(tree, windows);
  const blocks = (tree.employees.length >> height) + 1;
  const openings = agendaOf(windows, windows.lowRanks, height, blocks);
  const closings = agendaOf(windows, windows.highRanks, height, blocks);
  const sweep = startSweep(tree, windows, height);
  for (let block = 0; block < blocks; block++) {
    if (sweep.isIdle() && openings.first[block] < 0) continue;
    sweep.enter(block);
    for (let query = openings.first[block]; query >= 0; query = openings.next[query]) sweep.open(query);
    for (let query = closings.first[block]; query >= 0; query = closings.next[query]) sweep.close(query);
    sweep.takeWholeBlock();
  }
  return sweep.sums;
}

/** A block of b ranks costs about b² for its tables, one step for each open query, and a quick pass over the staff. */
function blockHeight(tree: RankTree, { lowRanks, highRanks }: Windows): number {
  const staff = tree.employees.length;
  let ranksSpanned = 0;
  for (let query = 0; query < lowRanks.length; query++) ranksSpanned += highRanks[query] - lowRanks[query];
  const stepsPerBlock = 1 + ranksSpanned / staff + staff / 64;
  return Math.min(Math.round(Math.log2(stepsPerBlock) / 2), tree.height);
}

/** Lists the queries whose run is not empty under the block of one of its ends. */
function agendaOf({ lowRanks, highRanks }: Windows, ranks: Int32Array, height: number, blocks: number): Agenda {
  const first = new Int32Array(blocks).fill(-1);
  const next = new Int32Array(ranks.length);
  for (let query = 0; query < ranks.length; query++) {
    if (lowRanks[query] === highRanks[query]) continue;
    next[query] = first[ranks[query] >> height];
    first[ranks[query] >> height] = query;
  }
  return { first, next };
}

function startSweep(tree: RankTree, { starts, ends, lowRanks, highRanks }: Windows, height: number): Sweep {
  const { load, tallyOf, tallyBelow } = blockTables(tree, height);
  // For each employee, and for the end of the staff list: how many of the block's members are listed earlier.
  const placeOf = new Uint16Array(tree.employees.length + 1);
  const perQuery = (): Int32Array => new Int32Array(starts.length);
  // Until a query closes, its entry is the tally of what its first block holds below its run.
  const sums = perQuery();
  const slotOf = perQuery();
  // The open queries, packed into slots. A tally covers the whole blocks passed so far.
  const [openQueries, openStarts, openEnds, tallies] = [perQuery(), perQuery(), perQuery(), perQuery()];
  let openCount = 0;

  const addBlock = (first: number, end: number): void => {
    for (let slot = first; slot < end; slot++) {
      tallies[slot] = joined(tallies[slot], tallyOf(placeOf[openStarts[slot]], placeOf[openEnds[slot]]));
    }
  };
  return {
    sums,
    isIdle: () => openCount === 0,
    enter(block) {
      load(block << height);
      findPlaces(tree.employees.slice(block << height, (block + 1) << height).sort(), placeOf);
    },
    open(query) {
      const slot = openCount++;
      slotOf[query] = slot;
      openQueries[slot] = query;
      openStarts[slot] = starts[query];
      openEnds[slot] = ends[query];
      tallies[slot] = 0;
      sums[query] = tallyBelow(lowRanks[query], placeOf[starts[query]], placeOf[ends[query]]);
    },
    close(query) {
      const slot = slotOf[query];
      const rest = tallyBelow(highRanks[query], placeOf[starts[query]], placeOf[ends[query]]);
      sums[query] = alternatingSum(without(joined(tallies[slot], rest), sums[query]));
      const last = --openCount;
      slotOf[openQueries[last]] = slot;
      openQueries[slot] = openQueries[last];
      openStarts[slot] = openStarts[last];
      openEnds[slot] = openEnds[last];
      tallies[slot] = tallies[last];
    },
    takeWholeBlock() {
      for (let first = 0; first < openCount; first += STRETCH) addBlock(first, Math.min(first + STRETCH, openCount));
    },
  };
}

function findPlaces(members: Int32Array, placeOf: Uint16Array): void {
  let from = 0;
  for (let place = 0; place < members.length; place++) {
    placeOf.fill(place, from, members[place] + 1);
    from = members[place] + 1;
  }
  placeOf.fill(members.length, from);
}
