// Which left ends each right end covers, as a graph of O(n log n) arcs in place of up to n² pairs.
//
// The cats are cut into blocks, and a Fenwick tree groups the blocks into lists, each sorted by height. A right end
// covers the low part of a few lists, and some cats of one unfinished block. Each list is cut into bundles at just the
// heights where a right end enters it. A bundle leads to its own cats and to the bundle below it.
import type { Ends } from './rank-ends.js';
import type { Workspace } from './workspace.js';

export const BLOCK_BITS = 4;

/** Its nodes are the cats' left ends, the far end, the bundles, and last place 0: a bundle of the cats that touch it. */
export interface CoverGraph {
  readonly nodeCount: number;
  /** The arcs of a bundle, or of a cat's right end, lead to the `heads` from its `firstArc` up to its `arcEnd`. */
  readonly firstArc: Int32Array;
  readonly arcEnd: Int32Array;
  readonly heads: Int32Array;
  /** Whether a bundle also leads to the node before it. */
  readonly stacked: Uint8Array;
}

type Arcs = Omit<CoverGraph, 'nodeCount'>;

/** The lists lie side by side at the start of `heads`, from cell 1 on. They are numbered from 1 too. */
interface Lists {
  readonly count: number;
  readonly starts: Int32Array;
  /** For each cell, 0 unless a right end enters there; later the node that it then enters. Cell 0 is the far end. */
  readonly entered: Int32Array;
}

export function buildCoverGraph(ends: Ends, workspace: Workspace): CoverGraph {
  const { count } = ends;
  const listCount = count >> BLOCK_BITS;
  const starts = layOutLists(listCount);
  const cellCount = starts[listCount + 1];
  // A cat has an arc for each level of the tree, one to the far end, and one from place 0.
  const mostArcs = cellCount + count * (32 - Math.clz32(listCount) + 2);
  const mostNodes = count + cellCount + 1;
  const arcs: Arcs = {
    firstArc: workspace.integers(mostNodes),
    arcEnd: workspace.integers(mostNodes),
    heads: workspace.integers(mostArcs),
    stacked: workspace.flags(mostNodes),
  };
  const placeZero = workspace.lend(() => {
    const lists: Lists = { count: listCount, starts, entered: workspace.integers(cellCount).fill(0) };
    const arcCount = sweepUpwards(ends, lists, arcs);
    const lastNode = cutBundles(count, lists, arcs);
    pointAtNodes(arcs.heads.subarray(cellCount, arcCount), lists.entered);
    arcs.firstArc[lastNode] = arcCount;
    arcs.arcEnd[lastNode] = listFirstCats(ends.startsWall, arcs.heads, arcCount);
    arcs.stacked[lastNode] = 0;
    return lastNode;
  });
  return {
    nodeCount: placeZero + 1,
    firstArc: arcs.firstArc,
    arcEnd: arcs.arcEnd,
    heads: arcs.heads,
    stacked: arcs.stacked,
  };
}

function layOutLists(count: number): Int32Array {
  const starts = new Int32Array(count + 2).fill(1);
  for (let list = 1; list <= count; list++) starts[list + 1] = starts[list] + ((list & -list) << BLOCK_BITS);
  return starts;
}

/** Left ends join their lists, and right ends enter theirs at the latest cell filled. Returns the number of arcs. */
function sweepUpwards(ends: Ends, lists: Lists, { firstArc, arcEnd, heads }: Arcs): number {
  const { count, byHeight, reach, endsWall } = ends;
  const { count: listCount, starts, entered } = lists;
  const filled = starts.slice();
  let arc = entered.length;
  for (let height = 0; height < byHeight.length; height++) {
    const end = byHeight[height];
    if (end < count) {
      for (let list = (end >> BLOCK_BITS) + 1; list <= listCount; list += list & -list) heads[filled[list]++] = end;
      continue;
    }
    const cat = end - count;
    firstArc[cat] = arc;
    // The arc to the far end is kept only if the cat touches it.
    heads[arc] = 0;
    arc += endsWall[cat];
    for (let list = reach[cat] >> BLOCK_BITS; list > 0; list &= list - 1) {
      const latest = filled[list] - 1;
      if (latest < starts[list]) continue;
      entered[latest] = 1;
      heads[arc++] = latest;
    }
    arcEnd[cat] = arc;
  }
  return arc;
}

/** Numbers the far end and the bundles from `farEnd` on, and returns the next number. */
function cutBundles(farEnd: number, { count, starts, entered }: Lists, { firstArc, arcEnd, stacked }: Arcs): number {
  entered[0] = farEnd;
  let node = farEnd + 1;
  for (let list = 1; list <= count; list++) {
    const start = starts[list];
    for (let cell = start, first = start, end = starts[list + 1]; cell < end; cell++) {
      if (entered[cell] === 0) continue;
      stacked[node] = first > start ? 1 : 0;
      firstArc[node] = first;
      arcEnd[node] = first = cell + 1;
      entered[cell] = node++;
    }
  }
  return node;
}

function pointAtNodes(heads: Int32Array, entered: Int32Array): void {
  for (let arc = 0; arc < heads.length; arc++) heads[arc] = entered[heads[arc]];
}

function listFirstCats(startsWall: Uint8Array, heads: Int32Array, firstArc: number): number {
  let arc = firstArc;
  for (let cat = startsWall.indexOf(1); cat >= 0; cat = startsWall.indexOf(1, cat + 1)) heads[arc++] = cat;
  return arc;
}
