// Takes the walks through a band, in turn. Their starts only fall, as the run sums need. A walk whose next cut is not in
// the band passes it with one look-up for each block.
import { joined } from './alternating-sum.js';
import { type Band, BLOCKS } from './band.js';
import { cutter, type Findings } from './cuts.js';
import { runSums } from './run-sums.js';
import { inStretches } from './stretches.js';
import { nextUnderWay, type Walks } from './walks.js';

/** Gives the step that takes all walks under way through the loaded band. */
export function sweeper(band: Band, walks: Walks, found: Findings): () => void {
  const runs = runSums(band);
  const cut = cutter(band, runs, walks, found);

  const passTurns = (first: number, last: number): void => {
    const { times, members, placeOf, bandMinutesBefore, blockCells } = band;
    const { starts, ends, timeBounds, rooms, minutes, alternating, underWay } = walks;
    const { sums, startAt } = runs;
    const slowest = times[times.length - 1];
    for (let turn = nextUnderWay(underWay, first); turn < last; ) {
      // The walks that follow share this start, until one's range takes in the member before it.
      const start = placeOf(starts[turn]);
      const memberBefore = start === 0 ? -1 : members[start - 1];
      const minutesBeforeStart = bandMinutesBefore[start];
      startAt(start);
      for (; turn < last && starts[turn] > memberBefore; turn = nextUnderWay(underWay, turn)) {
        const end = placeOf(ends[turn]);
        const room = (rooms[turn] + start - end) | 0;
        if (room < 0 || slowest >= timeBounds[turn]) {
          cut(turn, start, end);
          continue;
        }
        rooms[turn] = room;
        minutes[turn] += bandMinutesBefore[end] - minutesBeforeStart;
        const cells = (BLOCKS * end) | 0;
        const quicker = joined(sums[blockCells[cells]], sums[blockCells[cells | 1]]);
        const slower = joined(sums[blockCells[cells | 2]], sums[blockCells[cells | 3]]);
        alternating[turn] = joined(alternating[turn], joined(quicker, slower));
        turn = (turn + 1) | 0;
      }
    }
  };

  return () => {
    runs.clear();
    inStretches(0, walks.minutes.length, passTurns);
  };
}
