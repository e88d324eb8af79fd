import { DisjointSets } from '../../structures/disjoint-sets.js';
import type { Graph } from '../language/description.js';
import { add, subtract, type Whole } from '../language/whole.js';

export interface EdgeFault {
  /** The edge at which it shows. */
  readonly edge: number;
  readonly message: string;
}

/** The first way in which edges break a graph's words. `ends` has two labels for each, all from `low` to `high`. */
export function faultOfEdges(graph: Graph, low: Whole, high: Whole, ends: readonly Whole[]): EdgeFault | undefined {
  const { vertices, size } = numbered(ends, low, high);
  const parts = new DisjointSets(size);
  const seen = new Set<number>();
  let joins = 0;
  for (let edge = 0; 2 * edge < ends.length; edge++) {
    const [from, to] = [vertices[2 * edge], vertices[2 * edge + 1]];
    const isJoin = parts.join(from, to);
    if (isJoin) joins++;
    let fault: string | undefined;
    if (from === to && (graph.simple || graph.acyclic)) fault = 'is a loop';
    else if (graph.ascending && ends[2 * edge] > ends[2 * edge + 1]) fault = 'has its larger end first';
    else if (graph.simple && seen.size === seen.add(edgeKey(graph.directed, from, to, size)).size)
      fault = 'repeats an earlier one';
    else if (graph.acyclic && !graph.directed && !isJoin) fault = 'closes a cycle';
    if (fault) return { edge, message: `the edge ${ends[2 * edge]} ${ends[2 * edge + 1]} ${fault}` };
  }
  const onCycle = graph.acyclic && graph.directed ? edgeOnCycle(vertices, size) : undefined;
  if (onCycle !== undefined) {
    return { edge: onCycle, message: `the edge ${ends[2 * onCycle]} ${ends[2 * onCycle + 1]} lies on a cycle` };
  }
  const pieces = subtract(add(subtract(high, low), 1), joins);
  if (!graph.connected || pieces <= 1) return undefined;
  return { edge: ends.length / 2 - 1, message: `the graph is not connected: it falls into ${pieces} parts` };
}

/** The same for two edges just if they are parallel. Vertices count from 0. */
export function edgeKey(directed: boolean, from: number, to: number, size: number): number {
  return directed || from < to ? from * size + to : to * size + from;
}

/** Labels may be far more than the edges touch, so those are numbered as they come. */
function numbered(ends: readonly Whole[], low: Whole, high: Whole): { vertices: number[]; size: number } {
  const size = Number(subtract(high, low)) + 1;
  if (size <= 4 * ends.length) return { vertices: ends.map((label) => Number(subtract(label, low))), size };
  const numbers = new Map<Whole, number>();
  const vertices = ends.map((label) => numbers.get(label) ?? numbers.set(label, numbers.size).size - 1);
  return { vertices, size: numbers.size };
}

/** Peels off vertices with no edge in. Each one left has an edge in from another, so walking those back comes round. */
function edgeOnCycle(vertices: readonly number[], size: number): number | undefined {
  const edges = vertices.length / 2;
  const waiting = new Int32Array(size);
  const firstOut = new Int32Array(size).fill(-1);
  const nextOut = new Int32Array(edges);
  for (let edge = 0; edge < edges; edge++) {
    waiting[vertices[2 * edge + 1]]++;
    nextOut[edge] = firstOut[vertices[2 * edge]];
    firstOut[vertices[2 * edge]] = edge;
  }
  const peeled = Array.from(waiting.keys()).filter((vertex) => waiting[vertex] === 0);
  for (const vertex of peeled) {
    for (let edge = firstOut[vertex]; edge >= 0; edge = nextOut[edge]) {
      if (--waiting[vertices[2 * edge + 1]] === 0) peeled.push(vertices[2 * edge + 1]);
    }
  }
  if (peeled.length === size) return undefined;
  const edgeIn = new Int32Array(size);
  for (let edge = 0; edge < edges; edge++) if (waiting[vertices[2 * edge]] > 0) edgeIn[vertices[2 * edge + 1]] = edge;
  let vertex = waiting.findIndex((count) => count > 0);
  for (let step = 0; step < size; step++) vertex = vertices[2 * edgeIn[vertex]];
  return edgeIn[vertex];
}
