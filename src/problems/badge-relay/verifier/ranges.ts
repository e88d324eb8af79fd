// What can be said of every query without replaying it, in O((n + q) log n): exactly how many employees it selects,
// and between which totals their relay lies.
import { counted } from '../../../text/wording.js';
import type { Column } from '../../common/columns.js';
import { broken } from '../../common/verification.js';
import type { Facility, Relays } from '../model.js';

export function requireRanges(facility: Facility, { relays }: Relays, totals: Column): void {
  const { times, minTimes, maxTimes, caps } = facility;
  const order = Int32Array.from(times.keys()).sort((one, other) => times[one] - times[other]);
  const sorted = order.map((employee) => times[employee]);
  const sumBelow = new Float64Array(sorted.length + 1);
  for (let rank = 0; rank < sorted.length; rank++) sumBelow[rank + 1] = sumBelow[rank] + sorted[rank];
  const firstRanks = minTimes.map((time) => countBelow(sorted, time));
  const endRanks = maxTimes.map((time) => countBelow(sorted, time + 1));
  const [tooQuick, notTooSlow] = [firstRanks, endRanks].map((ranks) => tallyBelow(facility, order, ranks));

  for (let query = 0; query < totals.length; query++) {
    const eligible = notTooSlow.counts[query] - tooQuick.counts[query];
    const selected = Math.min(eligible, caps[query]);
    requireSelected(query, selected, relays.columns.selected[query]);
    let [least, most] = [0, 0];
    if (selected > 0) {
      const [first, sum] = [firstRanks[query], notTooSlow.sums[query] - tooQuick.sums[query]];
      const [quickest, slowest] = [sorted[first], sorted[endRanks[query] - 1]];
      // The selected are no quicker than the quickest of all in their range of times, nor slower than the average.
      const leastSum = Math.max(sumBelow[first + selected] - sumBelow[first], sum - (eligible - selected) * slowest);
      const mostSum = Math.min(sum, selected * Math.ceil(sum / eligible));
      least = leastTotal(selected, relays.columns.pairs[query], leastSum, quickest, slowest);
      most = mostTotal(selected, mostSum, slowest);
    }
    if (totals[query] >= least && totals[query] <= most) continue;
    const range = least === most ? least : `from ${least} to ${most}`;
    broken('value', `query ${query + 1}: the plan gives ${range}, not the claimed ${totals[query]}`);
  }
}

export function requireSelected(query: number, found: number, stated: number): void {
  if (found !== stated) broken('selected', `query ${query + 1} selects ${counted(found, 'employee')}, not ${stated}`);
}

/**
 * From three employees on, a relay takes the sum of all times, less the quicker of each pair, plus
 * `selected + pairs - 3` more crossings at the pace of the quickest or the second.
 */
function leastTotal(selected: number, pairs: number, sum: number, quickest: number, slowest: number): number {
  if (selected < 3) return Math.ceil(sum / selected);
  return sum - Math.min(pairs * slowest, Math.floor(sum / 2)) + (selected + pairs - 3) * quickest;
}

/** The quicker of a pair saves at least one of those crossings, and the second is no slower than the others' average. */
function mostTotal(selected: number, sum: number, slowest: number): number {
  if (selected < 3) return Math.min(sum, slowest);
  return sum + (selected - 3) * Math.min(slowest, Math.floor(sum / (selected - 1)));
}

function countBelow(sorted: Int32Array, time: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** For each query, the number and the summed times of the employees in its range of the list that rank below its rank. */
function tallyBelow(
  { times, starts, ends }: Facility,
  order: Int32Array,
  ranks: Int32Array,
): { counts: Int32Array; sums: Float64Array } {
  const firstAt = new Int32Array(order.length + 1).fill(-1);
  const nextAt = new Int32Array(ranks.length);
  for (let query = 0; query < ranks.length; query++) {
    nextAt[query] = firstAt[ranks[query]];
    firstAt[ranks[query]] = query;
  }
  // Fenwick trees over the list, which the employees enter from the quickest up.
  const [countTree, sumTree] = [new Int32Array(order.length + 1), new Float64Array(order.length + 1)];
  const [counts, sums] = [new Int32Array(ranks.length), new Float64Array(ranks.length)];
  const addPrefix = (query: number, end: number, sign: number): void => {
    for (let node = end; node > 0; node &= node - 1) {
      counts[query] += sign * countTree[node];
      sums[query] += sign * sumTree[node];
    }
  };
  for (let rank = 0; rank < order.length; rank++) {
    const employee = order[rank];
    for (let node = employee + 1; node <= order.length; node += node & -node) {
      countTree[node]++;
      sumTree[node] += times[employee];
    }
    for (let query = firstAt[rank + 1]; query >= 0; query = nextAt[query]) {
      addPrefix(query, ends[query], 1);
      addPrefix(query, starts[query], -1);
    }
  }
  return { counts, sums };
}
