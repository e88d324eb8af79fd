// Keeps a tree a tree, and a graph simple and connected, as vertices and edges go.
import { DisjointSets } from '../../structures/disjoint-sets.js';
import type { Graph } from '../language/description.js';
import { edgeKey } from '../reading/edges.js';

/** Vertices count from 0. `pass` is where the edge stood in the input, which has its other fields. */
export interface Edge {
  readonly from: number;
  readonly to: number;
  readonly pass: number;
}

/**
 * Without some vertices, and with the rest renumbered. In a connected graph each merges into a neighbour, and in any
 * other it takes its edges with it.
 */
export function withoutVertices(
  graph: Graph,
  edges: readonly Edge[],
  isRemoved: (vertex: number) => boolean,
  relabel: (vertex: number) => number,
): Edge[] {
  const heirs = new Map<number, number>();
  if (graph.connected) {
    const neighbours = new Map<number, number[]>();
    for (const { from, to } of edges) {
      for (const [near, far] of [
        [from, to],
        [to, from],
      ]) {
        if (!isRemoved(far)) continue;
        if (!isRemoved(near)) heirs.set(far, heirs.get(far) ?? near);
        else if (neighbours.has(near)) neighbours.get(near)?.push(far);
        else neighbours.set(near, [far]);
      }
    }
    for (const [vertex, heir] of heirs)
      for (const next of neighbours.get(vertex) ?? []) if (!heirs.has(next)) heirs.set(next, heir);
  }
  const size = edges.reduce((largest, { from, to }) => Math.max(largest, from, to), 0) + 1;
  const seen = new Set<number>();
  const kept: Edge[] = [];
  for (const edge of edges) {
    const [from, to] = [heirs.get(edge.from) ?? edge.from, heirs.get(edge.to) ?? edge.to];
    if (isRemoved(from) || isRemoved(to) || (from === to && edge.from !== edge.to)) continue;
    if (graph.simple && seen.size === seen.add(edgeKey(graph.directed, from, to, size)).size) continue;
    const isTurned = graph.ascending && from > to;
    kept.push({ from: relabel(isTurned ? to : from), to: relabel(isTurned ? from : to), pass: edge.pass });
  }
  return kept;
}

/** The `wanted` edges, and those others that a connected graph on `size` vertices cannot do without. */
export function keepingConnected(
  graph: Graph,
  edges: readonly Edge[],
  size: number,
  wanted: (at: number) => boolean,
): Edge[] {
  if (!graph.connected || edges.some(({ from, to }) => from >= size || to >= size))
    return edges.filter((_, at) => wanted(at));
  const parts = new DisjointSets(size);
  for (const [at, { from, to }] of edges.entries()) if (wanted(at)) parts.join(from, to);
  return edges.filter(({ from, to }, at) => wanted(at) || parts.join(from, to));
}
