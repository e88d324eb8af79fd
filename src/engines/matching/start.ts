import type { Blossoms } from './blossoms.js';
import type { Duals } from './duals.js';
import type { Adjacency } from './graph.js';

/** A head start: feasible duals, all of the floor's parity, and a matching of tight edges. */
export function startGreedily(adjacency: Adjacency, duals: Duals, { vertices, mate }: Blossoms): void {
  const { origin, floor } = duals;
  for (let vertex = 0; vertex < vertices; vertex++) {
    origin[vertex] = floor + 2 * Math.ceil(Math.max(0, heaviestAt(adjacency, vertex) - floor) / 2);
  }
  for (let vertex = 0; vertex < vertices; vertex++) if (mate[vertex] < 0) lowerAndMatch(adjacency, vertex, duals, mate);
}

/** Leaves one vertex of each parked cycle unmatched. With no edge to keep tight, it may rise to the floor's parity. */
export function openParkedCycles(blossoms: Blossoms, { origin, floor }: Duals): void {
  for (let vertex = 0; vertex < blossoms.vertices; vertex++) {
    const cycle = blossoms.outermost(vertex);
    if (cycle < blossoms.vertices) continue;
    const unmatched = blossoms.split(cycle);
    origin[unmatched] += (origin[unmatched] - floor) % 2;
  }
}

/** The greatest weight at a vertex, or 0. */
function heaviestAt({ firstArc, doubledWeights }: Adjacency, vertex: number): number {
  let heaviest = 0;
  for (let arc = firstArc[vertex]; arc < firstArc[vertex + 1]; arc++) {
    if (doubledWeights[arc] > heaviest) heaviest = doubledWeights[arc];
  }
  return heaviest / 2;
}

/** Lowers a dual as far as its edges allow, and takes a tight edge to an unmatched vertex if there is one. */
function lowerAndMatch(adjacency: Adjacency, vertex: number, { origin, floor }: Duals, mate: Int32Array): void {
  const { firstArc, heads, halfEdges, doubledWeights } = adjacency;
  let needed = floor;
  let chosen = -1;
  for (let arc = firstArc[vertex]; arc < firstArc[vertex + 1]; arc++) {
    const uncovered = doubledWeights[arc] - origin[heads[arc]];
    if (uncovered < needed || (uncovered === needed && chosen >= 0)) continue;
    needed = uncovered;
    chosen = mate[heads[arc]] < 0 ? arc : -1;
  }
  origin[vertex] = needed;
  if (chosen < 0) return;
  mate[vertex] = halfEdges[chosen];
  mate[heads[chosen]] = halfEdges[chosen] ^ 1;
}
