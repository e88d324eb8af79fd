// Each query walks up the ranks, counting and summing its range of employees, and makes four cuts on the way.
// It passes a band in O(1) unless its next cut lies there; then it descends the band's tree.

import type { Facility } from '../model.js';
import { type Band, NEVER, placeBelow } from './band.js';
import { inStretches } from './stretches.js';
import type { Sweep } from './sweep.js';

// A query's next cut comes before its quickest employee, its second quickest, its first slow one, or after its last.
const BEFORE_QUICKEST = 0;
const BEFORE_SECOND = 1;
const BEFORE_SLOW = 2;

/** What is found for each query. */
export interface Findings {
  readonly totals: Float64Array;
  readonly selected: Int32Array;
  readonly pairs: Int32Array;
}

/**
 * Returns the step that takes all queries through the loaded band. It fills in `found`, all but half of the slow ones'
 * alternating sum, and tells `sweep` where they begin and end.
 */
export function cutter(facility: Facility, band: Band, sweep: Sweep, found: Findings): () => void {
  const { starts, ends, minTimes, maxTimes, caps } = facility;
  const { height: bandHeight, times, placeOf, minutesBefore, quickerBefore, quickerMinutes } = band;
  const { totals, selected, pairs } = found;
  const { locate, openAt, closeAt } = sweep;
  const { length } = starts;
  const size = times.length;
  const nextCuts = new Uint8Array(length);
  // The next cut is the last rank up to which no time, and no count, is above these.
  const timeLimits = minTimes.map((time) => time - 1);
  const countLimits = new Int32Array(length).fill(NEVER);
  // Of the employees in the bands passed; from the first cut on, only of those after it.
  const counts = new Int32Array(length);
  const minutes = new Float64Array(length);
  const [quickestTimes, secondTimes, quickCounts] = [
    new Int32Array(length),
    new Int32Array(length),
    new Int32Array(length),
  ];

  const recordCut = (query: number, rank: number, count: number, sum: number): void => {
    const cut = nextCuts[query]++;
    if (cut === BEFORE_QUICKEST) {
      counts[query] -= count;
      minutes[query] -= sum;
      timeLimits[query] = maxTimes[query];
      countLimits[query] = Math.min(1, caps[query]);
    } else if (cut === BEFORE_SECOND) {
      quickestTimes[query] = sum;
      secondTimes[query] = times[rank];
      // With fewer than two selected, the limits that ended this cut end the next too, and nobody is slow.
      timeLimits[query] = Math.min(2 * times[rank] - sum, maxTimes[query]);
      countLimits[query] = caps[query];
    } else if (cut === BEFORE_SLOW) {
      quickCounts[query] = count;
      totals[query] = sum;
      timeLimits[query] = maxTimes[query];
      openAt(query, rank);
    } else {
      const paired = (count - quickCounts[query]) >> 1;
      const shuttling = (count - paired - 3) * quickestTimes[query] + 2 * paired * secondTimes[query];
      totals[query] += Math.floor((sum - totals[query]) / 2) + (count < 2 ? 0 : shuttling);
      selected[query] = count;
      pairs[query] = paired;
      timeLimits[query] = NEVER;
      countLimits[query] = NEVER;
      closeAt(query, rank);
    }
  };

  // Takes the quicker half of each node if all of that is within the limits, and goes on in the half that is left.
  const descend = (query: number, start: number, end: number): void => {
    const timeLimit = timeLimits[query];
    const countLimit = countLimits[query];
    let count = counts[query];
    let sum = minutes[query];
    let node = 0;
    let from = start;
    let to = end;
    for (let height = bandHeight - 1; height >= 0; height--) {
      const half = 1 << height;
      const row = Math.imul(height, size + 1);
      const quickerFrom = quickerBefore[(row + from) | 0];
      const quickerTo = quickerBefore[(row + to) | 0];
      const members = quickerTo - quickerFrom;
      const fits = ~(((timeLimit - times[(node + half - 1) | 0]) | (countLimit - count - members)) >> 31);
      const sums = height << bandHeight;
      count = (count + (members & fits)) | 0;
      sum += quickerMinutes[sums | (quickerTo & fits)] - quickerMinutes[sums | (quickerFrom & fits)];
      from = placeBelow(from, quickerFrom, node, half, fits);
      to = placeBelow(to, quickerTo, node, half, fits);
      node |= half & fits;
    }
    recordCut(query, node, count, sum);
  };

  const passBand = (first: number, end: number): void => {
    const slowest = times[size - 1];
    for (let query = first; query < end; query++) {
      const from = placeOf[starts[query]];
      const to = placeOf[ends[query]];
      while (slowest > timeLimits[query] || counts[query] + to - from > countLimits[query]) descend(query, from, to);
      locate(query, from, to);
      counts[query] += to - from;
      minutes[query] += minutesBefore[to] - minutesBefore[from];
    }
  };
  return () => inStretches(0, length, passBand);
}
