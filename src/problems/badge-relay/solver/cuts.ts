// A walk makes four cuts: before its quickest employee, before its second quickest, before its first slow one, and after
// its last. Its totals at those cuts give the query's answer.
import { joined, unpacked, without } from './alternating-sum.js';
import { type Band, BLOCKS, rowAt } from './band.js';
import type { RunSums } from './run-sums.js';
import { flip, type Walks } from './walks.js';

const BEFORE_QUICKEST = 0;
const BEFORE_SECOND = 1;
const BEFORE_SLOW = 2;

/** What is found for each query. */
export interface Findings {
  readonly totals: Float64Array;
  readonly selected: Int32Array;
  readonly pairs: Int32Array;
}

/** Makes a walk's next cut, which lies in the loaded band. Its range is these places, and the run sums start with it. */
export type Cutter = (turn: number, start: number, end: number) => void;

export function cutter(band: Band, runs: RunSums, walks: Walks, found: Findings): Cutter {
  const { queries, maxTimes, caps, timeBounds, rooms, minutes, alternating, underWay } = walks;
  const { totals, selected, pairs } = found;
  const { length } = queries;
  const nextCuts = new Uint8Array(length);
  const [quickestTimes, secondTimes] = [new Float64Array(length), new Float64Array(length)];
  const [quickCounts, quickAlternating] = [new Int32Array(length), new Int32Array(length)];

  /** Takes the walk's totals up to the cut, and sets the limits of the next. From the first cut on, minutes start at 0. */
  const recordCut = (turn: number, nextTime: number, room: number, sum: number, packed: number): void => {
    const cut = nextCuts[turn]++;
    const cap = caps[turn];
    if (cut === BEFORE_QUICKEST) {
      minutes[turn] -= sum;
      rooms[turn] += Math.min(1, cap) - room;
      timeBounds[turn] = maxTimes[turn] + 1;
    } else if (cut === BEFORE_SECOND) {
      quickestTimes[turn] = sum;
      secondTimes[turn] = nextTime;
      rooms[turn] += cap - Math.min(1, cap);
      // With fewer than two selected, the limits that ended this cut end the next too, and nobody is slow.
      timeBounds[turn] = Math.min(2 * secondTimes[turn] - sum, maxTimes[turn]) + 1;
    } else if (cut === BEFORE_SLOW) {
      quickCounts[turn] = cap - room;
      minutes[turn] += sum; // The quick ones count twice, since the last cut halves.
      quickAlternating[turn] = packed;
      timeBounds[turn] = maxTimes[turn] + 1;
    } else {
      const count = cap - room;
      const paired = (count - quickCounts[turn]) >> 1;
      const shuttling = (count - paired - 3) * quickestTimes[turn] + 2 * paired * secondTimes[turn];
      const paid = (sum + unpacked(without(packed, quickAlternating[turn]))) / 2;
      totals[queries[turn]] = paid + (count < 2 ? 0 : shuttling);
      selected[queries[turn]] = count;
      pairs[queries[turn]] = paired;
      flip(underWay, turn);
    }
  };

  // Takes whole blocks while they are within the limits. In the next it takes the quicker half of each node if all of
  // that is, and goes on in the half that is left. Masks stand in for branches there, which no processor could predict.
  return (turn, start, end) => {
    const { blockHeight, times, blockCells, quickerBefore, minutesBefore } = band;
    const { sums, starts } = runs;
    const timeBound = timeBounds[turn];
    let room = rooms[turn];
    let sum = minutes[turn];
    let packed = alternating[turn];
    let node = 0;
    let block = 0;
    for (; ; block++, node += 1 << blockHeight) {
      const from = blockCells[BLOCKS * start + block];
      const to = blockCells[BLOCKS * end + block];
      if (times[node + (1 << blockHeight) - 1] >= timeBound || to - from > room) break;
      room -= to - from;
      sum += minutesBefore[to] - minutesBefore[from];
      packed = joined(packed, sums[to]);
    }
    let row = blockCells[block];
    let place = blockCells[BLOCKS * end + block] - row;
    for (let height = blockHeight - 1; height >= 0; height--) {
      const half = 1 << height;
      const quickerRow = rowAt(blockHeight, height, node);
      const from = starts[quickerRow];
      const to = quickerBefore[(row + place) | 0];
      const fits = ((times[(node + half - 1) | 0] - timeBound) & ~(room + from - to)) >> 31;
      room = (room - ((to - from) & fits)) | 0;
      sum += minutesBefore[(quickerRow + to) & fits] - minutesBefore[(quickerRow + from) & fits];
      packed = joined(packed, sums[(quickerRow + to) & fits]);
      place = (to + ((place - to - to) & fits)) | 0;
      row = (quickerRow + ((half + 1) & fits)) | 0;
      node |= half & fits;
    }
    recordCut(turn, times[node], room, sum, packed);
  };
}
