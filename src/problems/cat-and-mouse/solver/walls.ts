// The cheapest cats that catch Jerry, in O(k n log n) for k walls of n cats.
//
// A wall is a chain of cats from place 0 to the far end, each covering the next. The fewest hits with which Jerry can
// get away equal the most walls that share no cat. So the task is a minimum-cost flow of k units, found wall by wall.

import { fillWithIndices } from '../../../structures/radix-sort.js';
import { type Ends, rankEnds } from './rank-ends.js';
import { addFirstWall } from './first-wall.js';
import type { Chase } from '../model.js';
import { addWall, prepareSearch } from './next-wall.js';
import { Workspace } from './workspace.js';

/** Where the search ended. Cats are in the numbering of `ends`, and the arrays belong to the workspace. */
export interface Walls {
  readonly ends: Ends;
  /** Jerry's health, or fewer if the cats make no more walls. */
  readonly count: number;
  /** `undefined` if there are too few walls. */
  readonly cost: number | undefined;
  /** For each cat: itself if it is not bought, else the cat before it in its wall, or `NO_CAT` for a wall's first. */
  readonly previous: Int32Array;
  /** What the last wall tried added to the cost: infinity if there was none to find. */
  readonly lastPrice: number;
  /** A cat's level in the proof: from 0 to `lastPrice`, or with too few walls, 0 on the near side of the gap, else 1. */
  levelOf(cat: number): number;
}

export function buildWalls(chase: Chase, workspace = new Workspace(chase.costs.length)): Walls {
  const ends = rankEnds(chase, workspace);
  const previous = workspace.integers(ends.count);
  const remaining = workspace.doubles(ends.count);
  fillWithIndices(previous);
  let lastPrice = workspace.lend(() => addFirstWall(ends, previous, remaining, workspace));
  const tooFew = (count: number, isBeyondGap: (cat: number) => boolean): Walls => ({
    ends,
    count,
    cost: undefined,
    previous,
    lastPrice,
    levelOf: (cat) => Number(isBeyondGap(cat)),
  });
  if (!Number.isFinite(lastPrice)) return tooFew(0, (cat) => Number.isFinite(remaining[cat]));

  let cost = lastPrice;
  let potentials = turnIntoPotentials(remaining, lastPrice);
  if (chase.health > 1) {
    const search = prepareSearch(ends, previous, potentials, workspace);
    potentials = search.potentials;
    for (let count = 1; count < chase.health; count++) {
      lastPrice = addWall(search);
      if (!Number.isFinite(lastPrice)) return tooFew(count, (cat) => !Number.isFinite(search.distances[cat]));
      cost += lastPrice;
    }
  }
  return { ends, count: chase.health, cost, previous, lastPrice, levelOf: (cat) => lastPrice + potentials[cat] };
}

/** Minus what remains to the far end: this aims the later searches at it, as in A*. */
function turnIntoPotentials(remaining: Float64Array, price: number): Float64Array {
  for (let cat = 0; cat < remaining.length; cat++) remaining[cat] = 0 - Math.min(remaining[cat], price);
  return remaining;
}
