// The least total time of every query, in O((n + q) sqrt n).
//
// Let t1 and t2 be the two quickest times selected. Anyone else either crosses with the quickest, who comes back, or
// crosses in a pair while the two quickest shuttle the badge. A pair hides its quicker member's time at the price of
// 2 t2 - t1, so those above that time, the slow ones, pair up from the slowest down. Of the slow ones only every second
// time is paid: half of their sum plus half of their alternating sum. All queries go up the ranks together, band by
// band:
//
// 1. band.ts loads the next ranks as a wavelet tree.
// 2. cuts.ts finds t1, t2 and the counts and sums of each query.
// 3. sweep.ts finds the alternating sums (alternating-sum.ts), by looking them up in block-tables.ts.

import type { Facility, Result } from '../model.js';
import { emptyBand } from './band.js';
import { cutter } from './cuts.js';
import { startSweep } from './sweep.js';

export function solve(facility: Facility): Result {
  const employees = facility.times.length;
  const { length } = facility.starts;
  const [totals, selected, pairs] = [new Float64Array(length), new Int32Array(length), new Int32Array(length)];
  const band = emptyBand(facility.times, bandHeightFor(employees, length));
  const sweep = startSweep(length, band, (query, alternatingSum) => {
    // The cuts gave half of the slow ones' sum, rounded down. This one is odd exactly when that is.
    totals[query] += (alternatingSum + 1) >> 1;
  });
  const cutBand = cutter(facility, band, sweep, { totals, selected, pairs });
  // The last band has at least one stand-in, at which every query ends.
  for (let firstRank = 0; firstRank <= employees; firstRank += 1 << band.height) {
    band.load(firstRank);
    cutBand();
    sweep.passBand();
  }
  return { status: 'optimal', value: totals, plan: { relays: { columns: { selected, pairs } } } };
}

/** Each band costs a pass over all employees and queries. Within the limits it has at most 2^14 ranks. */
function bandHeightFor(employees: number, queries: number): number {
  return Math.min(Math.ceil(Math.log2(employees + queries) / 2) + 3, 32 - Math.clz32(employees));
}
