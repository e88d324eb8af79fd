// The cheapest single wall, in O(n log n) and with no graph.
//
// Dijkstra's algorithm runs backwards from the far end. A cat costs the same whichever cat follows it, so the first
// settled cat that it covers is its best successor, and each cat is priced just once.

import { createQueue, NO_NODE, push, type RadixQueue, takeLeast } from './radix-queue.js';
import type { Ends } from './rank-ends.js';
import type { Workspace } from './workspace.js';

export const NO_CAT = -1;
const EMPTY = -1;

interface BackwardSearch {
  readonly ends: Ends;
  /** What the cheapest way from a cat to the far end costs, the cat included, and the next cat on that way. */
  readonly remaining: Float64Array;
  readonly successors: Int32Array;
  readonly priced: RadixQueue;
  /** A tree over the right ends of the unpriced cats, by reach. Each node holds the greatest height below it. */
  readonly tallest: Int32Array;
}

/**
 * Links the cheapest wall in `previous` and returns its cost, which is infinite if there is none. Fills `remaining` with
 * each cat's cost to the far end: exact up to the wall's cost, and no less than that elsewhere.
 */
export function addFirstWall(ends: Ends, previous: Int32Array, remaining: Float64Array, workspace: Workspace): number {
  const { count } = ends;
  const leaves = 1 << (32 - Math.clz32(count));
  const search: BackwardSearch = {
    ends,
    remaining: remaining.fill(Number.POSITIVE_INFINITY),
    successors: workspace.integers(count).fill(NO_CAT),
    priced: createQueue(count, workspace),
    tallest: workspace.integers(2 * leaves).fill(EMPTY),
  };
  fillLeaves(ends, search.tallest.subarray(leaves));
  fillBranches(search.tallest);
  priceLastCats(search);
  const first = searchBackwards(search);
  if (first === NO_NODE) return Number.POSITIVE_INFINITY;
  for (let cat = first, before = NO_CAT; cat !== NO_CAT; before = cat, cat = search.successors[cat])
    previous[cat] = before;
  return remaining[first];
}

function fillLeaves({ count, byReach, rightHeights, endsWall }: Ends, leaves: Int32Array): void {
  for (let leaf = 0; leaf < count; leaf++) leaves[leaf] = endsWall[byReach[leaf]] ? EMPTY : rightHeights[byReach[leaf]];
}

function fillBranches(tallest: Int32Array): void {
  for (let node = (tallest.length >> 1) - 1; node > 0; node--) {
    tallest[node] = Math.max(tallest[2 * node], tallest[2 * node + 1]);
  }
}

function priceLastCats({ ends: { costs, endsWall }, remaining, priced }: BackwardSearch): void {
  for (let cat = endsWall.indexOf(1); cat >= 0; cat = endsWall.indexOf(1, cat + 1)) {
    remaining[cat] = costs[cat];
    push(priced, cat, remaining[cat]);
  }
}

/** Returns the first cat of the cheapest wall, or `NO_NODE`. */
function searchBackwards(search: BackwardSearch): number {
  for (;;) {
    const cat = takeLeast(search.priced);
    if (cat === NO_NODE || search.ends.startsWall[cat]) return cat;
    priceCatsThatCover(search, cat);
  }
}

/** Walks the tree rightwards from the first right end whose reach includes `cat`, emptying each leaf taller than it. */
function priceCatsThatCover({ ends, remaining, successors, priced, tallest }: BackwardSearch, cat: number): void {
  const leaves = tallest.length >> 1;
  const height = ends.leftHeights[cat];
  let node = leaves + ends.rightsBefore[cat];
  do {
    if (tallest[node] < height) {
      // On to the largest subtree that begins just right of this one; past the last, that is the root.
      node++;
      node >>= 31 - Math.clz32(node & -node);
    } else if (node < leaves) node *= 2;
    else {
      const before = ends.byReach[node - leaves];
      successors[before] = cat;
      remaining[before] = remaining[cat] + ends.costs[before];
      push(priced, before, remaining[before]);
      emptyLeaf(tallest, node);
    }
  } while (node > 1);
}

function emptyLeaf(tallest: Int32Array, leaf: number): void {
  const height = tallest[leaf];
  tallest[leaf] = EMPTY;
  for (let node = leaf >> 1; node > 0 && tallest[node] === height; node >>= 1) {
    tallest[node] = Math.max(tallest[2 * node], tallest[2 * node + 1]);
  }
}
