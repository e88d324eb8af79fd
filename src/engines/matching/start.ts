import type { Blossoms } from './blossoms.js';
import type { Adjacency } from './graph.js';

/** A head start for a search with no cap: feasible doubled duals, all even, and a matching of tight edges. */
export function startGreedily(adjacency: Adjacency, duals: Float64Array, mate: Int32Array): void {
  const vertices = adjacency.firstArc.length - 1;
  for (let vertex = 0; vertex < vertices; vertex++) duals[vertex] = 2 * Math.ceil(heaviestAt(adjacency, vertex) / 4);
  for (let vertex = 0; vertex < vertices; vertex++) if (mate[vertex] < 0) lowerAndMatch(adjacency, vertex, duals, mate);
}

/** Gives every vertex the least doubled dual that covers all edges, and returns it. */
export function startEqually(adjacency: Adjacency, duals: Float64Array): number {
  const vertices = adjacency.firstArc.length - 1;
  let shared = 0;
  for (let vertex = 0; vertex < vertices; vertex++) shared = Math.max(shared, heaviestAt(adjacency, vertex) / 2);
  duals.fill(shared, 0, vertices);
  return shared;
}

/** Leaves one vertex of each parked cycle unmatched. It has no edge to keep tight, so its dual may rise to be even. */
export function openParkedCycles(blossoms: Blossoms, duals: Float64Array): void {
  for (let vertex = 0; vertex < blossoms.vertices; vertex++) {
    const cycle = blossoms.outermost(vertex);
    if (cycle < blossoms.vertices) continue;
    const unmatched = blossoms.split(cycle);
    duals[unmatched] += duals[unmatched] % 2;
  }
}

/** The greatest doubled weight at a vertex, or 0. */
function heaviestAt({ firstArc, doubledWeights }: Adjacency, vertex: number): number {
  let heaviest = 0;
  for (let arc = firstArc[vertex]; arc < firstArc[vertex + 1]; arc++) {
    if (doubledWeights[arc] > heaviest) heaviest = doubledWeights[arc];
  }
  return heaviest;
}

/** Lowers a dual as far as its edges allow, and takes a tight edge to an unmatched vertex if there is one. */
function lowerAndMatch(adjacency: Adjacency, vertex: number, duals: Float64Array, mate: Int32Array): void {
  const { firstArc, heads, halfEdges, doubledWeights } = adjacency;
  let needed = 0;
  let chosen = -1;
  for (let arc = firstArc[vertex]; arc < firstArc[vertex + 1]; arc++) {
    const uncovered = doubledWeights[arc] - duals[heads[arc]];
    if (uncovered < needed || (uncovered === needed && chosen >= 0)) continue;
    needed = uncovered;
    chosen = mate[heads[arc]] < 0 ? arc : -1;
  }
  duals[vertex] = needed;
  if (chosen < 0) return;
  mate[vertex] = halfEdges[chosen];
  mate[heads[chosen]] = halfEdges[chosen] ^ 1;
}
