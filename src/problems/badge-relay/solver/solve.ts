// The least total time of every query, in O((n + q) sqrt n).
//
// Let t1 and t2 be the two quickest times selected. Anyone else either crosses with the quickest, who comes back, or
// crosses in a pair while the two quickest shuttle the badge. A pair hides its quicker member's time at the price of
// 2 t2 - t1, so those above that time, the slow ones, pair up from the slowest down. Of the slow ones only every second
// time is paid: half of their sum plus half of their alternating sum. All queries go up the ranks together, band by
// band:
//
// 1. band.ts loads the next ranks as wavelet trees, and run-sums.ts keeps their alternating sums (alternating-sum.ts).
// 2. sweep.ts takes the queries (walks.ts) through the band, most of them with a few look-ups.
// 3. cuts.ts stops a query at t1, at t2, before its slow ones and at its end, and adds up its answer.

import type { Facility, Result } from '../model.js';
import { emptyBand } from './band.js';
import { sweeper } from './sweep.js';
import { listWalks, walkStarter } from './walks.js';

export function solve(facility: Facility): Result {
  const employees = facility.times.length;
  const { length } = facility.starts;
  const [totals, selected, pairs] = [new Float64Array(length), new Int32Array(length), new Int32Array(length)];
  const band = emptyBand(facility.times, blockHeightFor(employees, length));
  const walks = listWalks(facility);
  const beginWalks = walkStarter(walks);
  const passBand = sweeper(band, walks, { totals, selected, pairs });
  const size = band.times.length;
  // The last band has at least one stand-in, at which every walk ends.
  for (let firstRank = 0; firstRank <= employees; firstRank += size) {
    band.load(firstRank);
    beginWalks(band.times[size - 1]);
    passBand();
  }
  return { status: 'optimal', value: totals, plan: { relays: { columns: { selected, pairs } } } };
}

/** The sums of a block of b ranks cost about b², which should match its look-ups and the pass over the staff. */
function blockHeightFor(employees: number, queries: number): number {
  return Math.round(Math.log2(queries + employees / 16 + 1) / 2);
}
