import { toList } from '../plain-data.js';
import type { WeightedGraph } from './graph.js';
import { EVEN, type LargestMatching, ODD, UNREACHED } from './largest.js';
import type { MatchingBlossom, MatchingDuals, MatchingResult } from './types.js';

/** When all edges weigh the same, a largest matching is a heaviest one, and its decomposition gives the duals. */
export function withEqualWeights(
  graph: WeightedGraph,
  largest: LargestMatching,
  weight: number,
  maxEdges: number,
): MatchingResult {
  const edges = matchedEdges(graph.ends, largest.mate.slice(), Math.min(maxEdges, largest.size));
  const duals =
    maxEdges < largest.size
      ? { nodes: Array<number>(graph.nodes).fill(0), blossoms: [], order: [], cap: weight }
      : dualsOf(largest, weight);
  return { weight: weight * edges.length, edges, duals };
}

/** The odd vertices. Taking them away leaves as many more odd components as there are unmatched vertices. */
export function barrierOf({ label }: LargestMatching): number[] {
  const barrier: number[] = [];
  for (let vertex = 0; vertex < label.length; vertex++) if (label[vertex] === ODD) barrier.push(vertex);
  return barrier;
}

/** Of parallel edges, the first. Uses up `mate`. */
function matchedEdges(ends: Int32Array, mate: Int32Array, count: number): number[] {
  const edges: number[] = [];
  edges.length = count;
  for (let half = 0, found = 0; found < count; half += 2) {
    if (mate[ends[half]] !== ends[half + 1]) continue;
    edges[found++] = half >> 1;
    mate[ends[half]] = -1;
    mate[ends[half + 1]] = -1;
  }
  return edges;
}

function dualsOf(largest: LargestMatching, weight: number): MatchingDuals {
  return { nodes: toList(nodeDuals(largest.label, weight)), ...blossomsOf(largest, weight), cap: 0 };
}

function nodeDuals(label: Uint8Array, weight: number): Float64Array {
  const duals = new Float64Array(label.length).fill(weight / 2);
  for (let vertex = 0; vertex < label.length; vertex++) {
    if (label[vertex] !== UNREACHED) duals[vertex] = label[vertex] === ODD ? weight : 0;
  }
  return duals;
}

function blossomsOf(largest: LargestMatching, weight: number): Pick<MatchingDuals, 'blossoms' | 'order'> {
  const { label } = largest;
  const members = new Map<number, number[]>();
  for (let vertex = 0; vertex < label.length; vertex++) {
    const base = label[vertex] === EVEN ? largest.baseOf(vertex) : vertex;
    if (base === vertex) continue;
    if (!members.has(base)) members.set(base, [base]);
    members.get(base)?.push(vertex);
  }
  const blossoms: MatchingBlossom[] = [];
  const order: number[] = [];
  for (const blossom of members.values()) {
    blossoms.push({ start: order.length, size: blossom.length, dual: weight });
    for (const vertex of blossom) order.push(vertex);
  }
  return { blossoms, order };
}
