import type { Adjacency } from './graph.js';

/**
 * A head start for a search with no cap: feasible doubled duals, and a matching of tight edges. Every dual is even, so
 * the vertices of all trees will share their parity, and the slack between two of them halves exactly.
 */
export function startGreedily(adjacency: Adjacency, duals: Float64Array, mate: Int32Array): void {
  const vertices = adjacency.firstArc.length - 1;
  for (let vertex = 0; vertex < vertices; vertex++) duals[vertex] = 2 * Math.ceil(heaviestAt(adjacency, vertex) / 4);
  for (let vertex = 0; vertex < vertices; vertex++) if (mate[vertex] < 0) lowerAndMatch(adjacency, vertex, duals, mate);
}

/** The greatest doubled weight at a vertex, or 0. */
export function heaviestAt({ firstArc, doubledWeights }: Adjacency, vertex: number): number {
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
