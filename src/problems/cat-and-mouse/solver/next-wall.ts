// One more wall, by the cheapest augmenting path of a minimum-cost flow that stores no capacities or reverse arcs.
//
// A path that reaches a cat's left end has one way on. If the cat is not bought, it buys it and leaves by its right
// end. If it is, the path takes over the rest of that cat's wall, which frees the right end of the cat before: it
// leaves from there, or sells that cat and goes on from its left end.
import { BLOCK_BITS, buildCoverGraph, type CoverGraph } from './cover-graph.js';
import { NO_CAT } from './first-wall.js';
import { clearQueue, createQueue, NO_NODE, push, type RadixQueue, takeLeast } from './radix-queue.js';
import type { Ends } from './rank-ends.js';
import type { Workspace } from './workspace.js';

/**
 * Dijkstra's algorithm on the cover graph. A node's key is its distance from place 0 less its potential.
 * Invariant: keys never fall along a path, and the far end has potential 0.
 */
export interface WallSearch {
  readonly ends: Ends;
  readonly graph: CoverGraph;
  /** For each cat: itself if it is not bought, else the cat before it in its wall, or `NO_CAT` for a wall's first. */
  readonly previous: Int32Array;
  readonly potentials: Float64Array;
  readonly distances: Float64Array;
  /** For each node, the cat whose right end offered its distance, or `NO_CAT` for place 0. */
  readonly offeredBy: Int32Array;
  /** For each cat, the left end from which the search came to its right end. */
  readonly openedBy: Int32Array;
  /** A stack of the nodes at the present key, which need no queue. */
  readonly ready: Int32Array;
  readyCount: number;
  /** Nodes with a later key. Many become ready before long, so they start waiting only when none is ready. */
  readonly deferred: Int32Array;
  deferredCount: number;
  readonly isDeferred: Uint8Array;
  readonly waiting: RadixQueue;
}

export function prepareSearch(
  ends: Ends,
  previous: Int32Array,
  catPotentials: Float64Array,
  workspace: Workspace,
): WallSearch {
  const graph = buildCoverGraph(ends, workspace);
  const { nodeCount } = graph;
  const potentials = workspace.doubles(nodeCount);
  potentials.set(catPotentials);
  potentials[ends.count] = 0;
  raiseBundles(graph, ends.count + 1, potentials);
  return {
    ends,
    graph,
    previous,
    potentials,
    distances: workspace.doubles(nodeCount),
    offeredBy: workspace.integers(nodeCount),
    openedBy: workspace.integers(ends.count),
    ready: workspace.integers(nodeCount),
    readyCount: 0,
    deferred: workspace.integers(nodeCount),
    deferredCount: 0,
    isDeferred: workspace.flags(nodeCount).fill(0),
    waiting: createQueue(nodeCount, workspace),
  };
}

/** Gives each bundle the greatest potential of the nodes that it leads to. */
function raiseBundles(graph: CoverGraph, firstBundle: number, potentials: Float64Array): void {
  const { nodeCount, firstArc, arcEnd, heads, stacked } = graph;
  for (let bundle = firstBundle; bundle < nodeCount; bundle++) {
    let greatest = potentials[stacked[bundle] ? bundle - 1 : heads[firstArc[bundle]]];
    for (let arc = firstArc[bundle], end = arcEnd[bundle]; arc < end; arc++) {
      const potential = potentials[heads[arc]];
      if (potential > greatest) greatest = potential;
    }
    potentials[bundle] = greatest;
  }
}

/** Adds a wall, rerouting the others, and returns by how much the cost rises: infinity if there is no room for one. */
export function addWall(search: WallSearch): number {
  const { distances, potentials } = search;
  const placeZero = search.graph.nodeCount - 1;
  clearQueue(search.waiting);
  distances.fill(Number.POSITIVE_INFINITY);
  distances[placeZero] = 0;
  search.offeredBy[placeZero] = NO_CAT;
  searchFrom(search, placeZero);
  const price = distances[search.ends.count];
  if (price < Number.POSITIVE_INFINITY) {
    reroute(search);
    lowerPotentials(potentials, distances, price);
  }
  return price;
}

function searchFrom(search: WallSearch, start: number): void {
  const { distances, potentials, waiting } = search;
  const farEnd = search.ends.count;
  for (let node = start; node !== NO_NODE; node = takeLeast(waiting)) {
    if (distances[node] - potentials[node] >= distances[farEnd]) return;
    settleAllAtKeyOf(search, node);
    queueDeferred(search);
  }
}

/** Settles a node and all that it leads to at the same key, unless the far end is reached at that key first. */
function settleAllAtKeyOf(search: WallSearch, start: number): void {
  const { distances, previous, offeredBy, openedBy, ready } = search;
  const { count, costs, reach, leftHeights, rightHeights } = search.ends;
  const { firstArc, arcEnd, heads, stacked } = search.graph;
  const { settled } = search.waiting;
  const key = distances[start] - search.potentials[start];
  ready[0] = start;
  search.readyCount = 1;
  while (search.readyCount > 0 && key < distances[count]) {
    const node = ready[--search.readyCount];
    settled[node] = 1;
    let distance = distances[node];
    let tail = node;
    let cat = offeredBy[node];
    if (node < count) {
      tail = cat = previous[node];
      if (cat === NO_CAT) continue;
      openedBy[cat] = node;
      const cost = costs[cat];
      if (cat === node) distance += cost;
      else if (distance - cost < distances[cat]) offer(search, cat, distance - cost, cat, key);
      const height = rightHeights[cat];
      for (let end = reach[cat], loose = (end >> BLOCK_BITS) << BLOCK_BITS; loose < end; loose++) {
        if (distance < distances[loose] && leftHeights[loose] < height) offer(search, loose, distance, cat, key);
      }
    } else if (stacked[node] && distance < distances[node - 1]) offer(search, node - 1, distance, cat, key);
    for (let arc = firstArc[tail], end = arcEnd[tail]; arc < end; arc++) {
      const head = heads[arc];
      if (distance < distances[head]) offer(search, head, distance, cat, key);
    }
  }
}

/** Gives a node a shorter distance. */
function offer(search: WallSearch, node: number, distance: number, by: number, presentKey: number): void {
  search.distances[node] = distance;
  search.offeredBy[node] = by;
  if (distance - search.potentials[node] === presentKey) search.ready[search.readyCount++] = node;
  else {
    // Kept only if it is new, without a branch that no processor could predict.
    search.deferred[search.deferredCount] = node;
    search.deferredCount += 1 - search.isDeferred[node];
    search.isDeferred[node] = 1;
  }
}

function queueDeferred(search: WallSearch): void {
  const { deferred, isDeferred, distances, potentials, waiting } = search;
  const price = distances[search.ends.count];
  while (search.deferredCount > 0) {
    const node = deferred[--search.deferredCount];
    isDeferred[node] = 0;
    if (waiting.settled[node]) continue;
    const key = distances[node] - potentials[node];
    if (key < price) push(waiting, node, key);
  }
}

/** Along the path, each left end now follows the right end that offered to it. A sold cat offered to itself. */
function reroute({ ends, previous, openedBy, offeredBy }: WallSearch): void {
  for (let cat = offeredBy[ends.count]; cat !== NO_CAT; ) {
    const leftEnd = openedBy[cat];
    cat = offeredBy[leftEnd];
    previous[leftEnd] = cat;
  }
}

function lowerPotentials(potentials: Float64Array, distances: Float64Array, price: number): void {
  for (let node = 0; node < potentials.length; node++) {
    const lowered = distances[node] - price;
    if (lowered < potentials[node]) potentials[node] = lowered;
  }
}
