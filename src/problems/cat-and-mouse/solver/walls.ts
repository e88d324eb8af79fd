// The minimum-cost flow: one wall after another, until there are enough or no more can be made.
import { fillWithIndices } from '../../../structures/radix-sort.js';
import type { Chase } from '../model.js';
import { addFirstWall } from './first-wall.js';
import { addWall, prepareSearch } from './next-wall.js';
import { type Ends, rankEnds } from './rank-ends.js';
import { type Workspace, withWorkspace } from './workspace.js';

/** Where the search ended. Cats are in the numbering of `ends`, and the arrays belong to the workspace. */
export interface Walls {
  readonly ends: Ends;
  /** `undefined` if there are too few walls. */
  readonly cost: number | undefined;
  /** For each cat: itself if it is not bought, else the cat before it in its wall, or `NO_CAT` for a wall's first. */
  readonly previous: Int32Array;
  /** What the last wall tried added to the cost: infinity if there was none to find. */
  readonly lastPrice: number;
  /** A cat's level in the proof: from 0 to `lastPrice`, or with too few walls, 0 on the near side of the gap, else 1. */
  levelOf(cat: number): number;
}

/** `undefined` if no choice of cats wins. */
export function leastCost(chase: Chase): number | undefined {
  return withWalls(chase, ({ cost }) => cost);
}

/** Finds the cheapest walls, which last only while `read` runs. */
export function withWalls<Result>(chase: Chase, read: (walls: Walls) => Result): Result {
  return withWorkspace(chase.costs.length, (workspace) => read(buildWalls(chase, workspace)));
}

function buildWalls(chase: Chase, workspace: Workspace): Walls {
  const ends = rankEnds(chase, workspace);
  const previous = workspace.integers(ends.count);
  const remaining = workspace.doubles(ends.count);
  fillWithIndices(previous);
  let lastPrice = workspace.lend(() => addFirstWall(ends, previous, remaining, workspace));
  const tooFew = (isBeyondGap: (cat: number) => boolean): Walls => ({
    ends,
    cost: undefined,
    previous,
    lastPrice,
    levelOf: (cat) => Number(isBeyondGap(cat)),
  });
  if (!Number.isFinite(lastPrice)) return tooFew((cat) => Number.isFinite(remaining[cat]));

  let cost = lastPrice;
  let potentials = turnIntoPotentials(remaining, lastPrice);
  if (chase.health > 1) {
    const search = prepareSearch(ends, previous, potentials, workspace);
    potentials = search.potentials;
    for (let count = 1; count < chase.health; count++) {
      lastPrice = addWall(search);
      if (!Number.isFinite(lastPrice)) return tooFew((cat) => !Number.isFinite(search.distances[cat]));
      cost += lastPrice;
    }
  }
  return { ends, cost, previous, lastPrice, levelOf: (cat) => lastPrice + potentials[cat] };
}

/** Minus what remains to the far end: this aims the later searches at it, as in A*. */
function turnIntoPotentials(remaining: Float64Array, price: number): Float64Array {
  for (let cat = 0; cat < remaining.length; cat++) remaining[cat] = 0 - Math.min(remaining[cat], price);
  return remaining;
}
