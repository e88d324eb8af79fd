import { type Graph, graphOf, reach } from '../network/graph.js';
import type { TollTree } from '../network/toll-tree.js';

/** The edges of a toll tree that run both ways, cheapest first. Edge `e` is the arcs `2e` and `2e + 1`. */
export interface TwoWayMap extends Graph {
  readonly toll: Float64Array;
  /** Each arc's number in the network. */
  readonly original: Int32Array;
}

/** Nothing unless most pairs of arcs have equal tolls, and the pairs reach every terminal. */
export function twoWayMap({ graph, shared, toll, root, terminals }: TollTree): TwoWayMap | undefined {
  const { points, from, to } = graph;
  const cheapest = new Map<number, number>();
  for (let arc = 0; arc < from.length; arc++) {
    const rival = cheapest.get(from[arc] * points + to[arc]);
    if (shared[arc] && (rival === undefined || toll[arc] < toll[rival]))
      cheapest.set(from[arc] * points + to[arc], arc);
  }
  const edges: { arcs: number[]; toll: number }[] = [];
  let symmetric = 0;
  for (const arc of cheapest.values()) {
    const back = cheapest.get(to[arc] * points + from[arc]);
    if (back === undefined || back < arc) continue;
    // A bridge that every plan crosses is free in that direction alone.
    edges.push({ arcs: [arc, back], toll: Math.min(toll[arc], toll[back]) });
    if (toll[arc] === toll[back] || toll[arc] === 0 || toll[back] === 0) symmetric += 2;
  }
  if (symmetric < 0.9 * cheapest.size) return undefined;
  edges.sort((a, b) => a.toll - b.toll);
  const original = Int32Array.from(edges.flatMap(({ arcs }) => arcs));
  const map = graphOf(
    points,
    original.map((arc) => from[arc]),
    original.map((arc) => to[arc]),
  );
  const reached = reach(map, root, new Uint8Array(original.length).fill(1));
  if (!terminals.every((terminal) => reached[terminal])) return undefined;
  return { ...map, original, toll: Float64Array.from(original, (_, arc) => edges[arc >> 1].toll) };
}
