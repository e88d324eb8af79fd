// The geometry, reduced to ranks.
//
// Give each end of a cat the coordinates sum = place + time and difference = place - time. Jerry cannot slip between
// the right end of one cat and the left end of the next exactly when neither coordinate of that left end is greater.
// The right end then "covers" the left end.

import { sortIndices } from '../../../structures/radix-sort.js';
import type { Chase } from '../model.js';
import type { Workspace } from './workspace.js';

/** The solver numbers the cats by the sums of their left ends, and every array here is in that numbering. */
export interface Ends {
  readonly count: number;
  /** Each cat's index in the instance. */
  readonly listedAt: Int32Array;
  readonly costs: Int32Array;
  /** Whether a cat touches place 0, and whether it touches the far end of the line. */
  readonly startsWall: Uint8Array;
  readonly endsWall: Uint8Array;
  /** A right end covers the left ends of the cats below its `reach` that are lower than it. */
  readonly reach: Int32Array;
  /** A height is a rank by difference among all ends. In a tie, left ends are lower. */
  readonly leftHeights: Int32Array;
  readonly rightHeights: Int32Array;
  /** The ends from the lowest up: a cat for its left end, `count` + the cat for its right end. */
  readonly byHeight: Int32Array;
  /** The cats by rising reach, and for each cat, how many of them do not reach it. */
  readonly byReach: Int32Array;
  readonly rightsBefore: Int32Array;
}

/** Sums lie from 0 to 3 × 10^9. This moves differences, from -2 × 10^9 to 10^9, into the same unsigned range. */
const DIFFERENCE_OFFSET = 2_000_000_000;

export function rankEnds(chase: Chase, workspace: Workspace): Ends {
  const count = chase.costs.length;
  const heights = workspace.integers(2 * count);
  const ends: Ends = {
    count,
    listedAt: workspace.integers(count),
    costs: workspace.integers(count),
    startsWall: workspace.flags(count),
    endsWall: workspace.flags(count),
    reach: workspace.integers(count),
    leftHeights: heights.subarray(0, count),
    rightHeights: heights.subarray(count),
    byHeight: workspace.integers(2 * count),
    byReach: workspace.integers(count),
    rightsBefore: workspace.integers(count),
  };
  workspace.lend(() => {
    const [sums, differences, bySum, renumbered] = [0, 1, 2, 3].map(() => workspace.integers(2 * count));
    turnAxes(chase, sums, differences);
    workspace.lend(() => sortIndices(sums, bySum, workspace.integers(sums.length)));
    workspace.lend(() => sortIndices(differences, ends.byHeight, workspace.integers(differences.length)));
    numberBySum(chase, bySum, renumbered, ends);
    rankHeights(ends.byHeight, renumbered, heights);
  });
  return ends;
}

/** Left ends come first, so that a stable sort puts them first in a tie. */
function turnAxes({ froms, tos, times }: Chase, sums: Int32Array, differences: Int32Array): void {
  const count = froms.length;
  for (let cat = 0; cat < count; cat++) {
    const from = froms[cat];
    const to = tos[cat];
    const vanishes = times[cat] + Math.abs(to - from);
    const first = from <= to ? cat : count + cat;
    const last = from <= to ? count + cat : cat;
    sums[first] = (from + times[cat]) | 0;
    sums[last] = (to + vanishes) | 0;
    differences[first] = (from - times[cat] + DIFFERENCE_OFFSET) | 0;
    differences[last] = (to - vanishes + DIFFERENCE_OFFSET) | 0;
  }
}

/** A cat's left end never has a greater sum than its right end, so the cat has its number when that is met. */
function numberBySum(chase: Chase, bySum: Int32Array, renumbered: Int32Array, ends: Ends): void {
  const { froms, tos, length } = chase;
  const { count, listedAt, costs, startsWall, endsWall, reach, byReach, rightsBefore } = ends;
  let lefts = 0;
  for (let rank = 0; rank < bySum.length; rank++) {
    const end = bySum[rank];
    if (end >= count) {
      const cat = renumbered[end - count];
      renumbered[end] = count + cat;
      reach[cat] = lefts;
      byReach[rank - lefts] = cat;
      continue;
    }
    const cat = lefts++;
    renumbered[end] = cat;
    listedAt[cat] = end;
    rightsBefore[cat] = rank - cat;
    costs[cat] = chase.costs[end];
    startsWall[cat] = Math.min(froms[end], tos[end]) === 0 ? 1 : 0;
    endsWall[cat] = Math.max(froms[end], tos[end]) === length ? 1 : 0;
  }
}

function rankHeights(byHeight: Int32Array, renumbered: Int32Array, heights: Int32Array): void {
  for (let height = 0; height < byHeight.length; height++) {
    const end = renumbered[byHeight[height]];
    byHeight[height] = end;
    heights[end] = height;
  }
}
