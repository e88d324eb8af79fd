// The least total time of every query, in O((n + q) sqrt n).
//
// Let t1 and t2 be the two quickest times selected. Anyone else either crosses with the quickest, who comes back, or
// crosses in a pair while the two quickest shuttle the badge. A pair hides its quicker member's time at the price of
// 2 t2 - t1, so those above that time, the slow ones, pair up from the slowest down. The rank tree counts and sums the
// selected and the slow; the hidden times, every second one from the top, follow from the slow ones' alternating sum.
import type { Facility } from './model.js';
import { BATCH, emptyPrefixes, type Prefixes, type PrefixFinder, prefixFinder } from './prefixes.js';
import { buildRankTree, type RankTree } from './rank-tree.js';
import { alternatingSums, type Windows } from './sweep.js';

/** For each query. */
export interface Relays {
  readonly totals: Float64Array;
  readonly selected: Int32Array;
  readonly pairs: Int32Array;
}

/** Four cuts through the employees of each query of a batch. Each prefix includes the ones before it. */
interface Cuts {
  /** Those below the query's least time. */
  readonly tooQuick: Prefixes;
  /** Up to the second quickest after them, and so with the quickest alone. */
  readonly quickest: Prefixes;
  /** Up to the first slow one. */
  readonly quick: Prefixes;
  readonly selected: Prefixes;
}

export function fastestRelays(facility: Facility): Relays {
  const { starts, ends } = facility;
  const { length } = starts;
  const tree = buildRankTree(facility.times);
  const finder = prefixFinder(tree);
  const cuts = {
    tooQuick: emptyPrefixes(),
    quickest: emptyPrefixes(),
    quick: emptyPrefixes(),
    selected: emptyPrefixes(),
  };
  const relays = { totals: new Float64Array(length), selected: new Int32Array(length), pairs: new Int32Array(length) };
  const slow = { starts, ends, lowRanks: new Int32Array(length), highRanks: new Int32Array(length) };
  for (let first = 0; first < length; first += BATCH) {
    findCuts(facility, first, tree, finder, cuts);
    priceBatch(tree, cuts, first, relays, slow);
  }
  addHalves(relays.totals, alternatingSums(tree, slow));
  return relays;
}

function findCuts(facility: Facility, first: number, tree: RankTree, finder: PrefixFinder, cuts: Cuts): void {
  const { minTimes, maxTimes, caps } = facility;
  const { timeLimits, countLimits, find } = finder;
  const { tooQuick, quickest, quick, selected } = cuts;
  const starts = facility.starts.subarray(first, first + BATCH);
  const ends = facility.ends.subarray(first, first + BATCH);
  const { length } = starts;

  for (let query = 0; query < length; query++) timeLimits[query] = minTimes[first + query] - 1;
  countLimits.fill(facility.times.length);
  find(starts, ends, tooQuick);

  timeLimits.set(maxTimes.subarray(first, first + BATCH));
  for (let query = 0; query < length; query++) countLimits[query] = tooQuick.counts[query] + 1;
  find(starts, ends, quickest);

  for (let query = 0; query < length; query++) countLimits[query] = tooQuick.counts[query] + caps[first + query];
  find(starts, ends, selected);

  // With fewer than two in range, this t2 lies past the range, and so nobody is slow.
  for (let query = 0; query < length; query++) {
    const slowestQuick = 2 * tree.times[quickest.ranks[query]] - (quickest.minutes[query] - tooQuick.minutes[query]);
    if (slowestQuick < timeLimits[query]) timeLimits[query] = slowestQuick;
  }
  find(starts, ends, quick);
}

/** The slow ones cost half of their sum and half of their alternating sum. This leaves the latter to the sweep. */
function priceBatch(tree: RankTree, cuts: Cuts, first: number, relays: Relays, slow: Windows): void {
  const { tooQuick, quickest, quick, selected } = cuts;
  const length = Math.min(BATCH, relays.totals.length - first);
  for (let query = 0; query < length; query++) {
    const count = selected.counts[query] - tooQuick.counts[query];
    const pairs = (selected.counts[query] - quick.counts[query]) >> 1;
    const t1 = quickest.minutes[query] - tooQuick.minutes[query];
    const t2 = tree.times[quickest.ranks[query]];
    const shuttling = count < 2 ? 0 : (count - pairs - 3) * t1 + 2 * pairs * t2;
    const quickMinutes = quick.minutes[query] - tooQuick.minutes[query];
    const slowMinutes = selected.minutes[query] - quick.minutes[query];
    relays.totals[first + query] = shuttling + quickMinutes + Math.floor(slowMinutes / 2);
    relays.selected[first + query] = count;
    relays.pairs[first + query] = pairs;
    slow.lowRanks[first + query] = quick.ranks[query];
    slow.highRanks[first + query] = selected.ranks[query];
  }
}

/** A sum and its alternating sum are both odd or both even, so rounding one half down and one up is exact. */
function addHalves(totals: Float64Array, alternating: Int32Array): void {
  for (let query = 0; query < totals.length; query++) totals[query] += (alternating[query] + 1) >> 1;
}
