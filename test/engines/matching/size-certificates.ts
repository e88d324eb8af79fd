import type { Matching, NumberedGraph, PerfectMatchingResult } from '../../../src/engines/index.js';

type Duals = Pick<Matching['duals'], 'nodes' | 'blossoms' | 'order'>;

/** How many nodes, at least, every matching leaves out, by the odd components that a barrier leaves. */
export function leftOut({ nodes, edges }: NumberedGraph, barrier: number[]): number {
  const neighbours = Array.from({ length: nodes }, (): number[] => []);
  for (const { u, v } of edges) {
    neighbours[u].push(v);
    neighbours[v].push(u);
  }
  const seen = new Set(barrier);
  let surplus = -seen.size;
  for (let start = 0; start < nodes; start++) {
    if (seen.has(start)) continue;
    const component = [start];
    seen.add(start);
    for (const node of component) {
      for (const next of neighbours[node]) if (seen.size < seen.add(next).size) component.push(next);
    }
    surplus += component.length % 2;
  }
  return surplus;
}

/**
 * The first way in which duals fail to prove that no matching of this size is heavier, once all numbers are `scaled`.
 * Each edge's cover may be `tolerance` short, and the total as much out for each chosen edge.
 */
function boundFault(
  graph: NumberedGraph,
  edges: number[],
  duals: Duals & { cap?: number },
  scaled: (value: number) => number,
  tolerance: number,
) {
  const chosen = edges.map((index) => graph.edges[index]);
  if (new Set(chosen.flatMap(({ u, v }) => [u, v])).size !== 2 * edges.length) return 'a node is used twice';
  const [cap, nodes] = [scaled(duals.cap ?? 0), duals.nodes.map(scaled)];
  const sets = duals.blossoms.map(({ start, size, dual }) => ({
    members: new Set(duals.order.slice(start, start + size)),
    dual: scaled(dual),
  }));
  if (sets.some(({ members, dual }) => members.size % 2 === 0 || dual < 0)) return 'a bad blossom';
  const isPerfect = 2 * edges.length === graph.nodes;
  if (nodes.length !== graph.nodes || !(isPerfect || nodes.every((dual) => dual >= 0))) return 'bad duals of nodes';
  const slackOf = ({ u, v, weight = 1 }: NumberedGraph['edges'][number]) =>
    sets.reduce(
      (sum, { members, dual }) => sum + (members.has(u) && members.has(v) ? dual : 0),
      cap + nodes[u] + nodes[v] - scaled(weight),
    );
  if (graph.edges.some((edge) => edge.u !== edge.v && !(slackOf(edge) >= -tolerance))) return 'an edge is not covered';
  // The duals add up to the weight if none is wasted. Their sum itself could pass 2^53.
  if (chosen.some((edge) => slackOf(edge) > tolerance)) return 'a chosen edge has slack';
  const matched = new Set(chosen.flatMap(({ u, v }) => [u, v]));
  if (nodes.some((dual, node) => dual !== 0 && !matched.has(node))) return 'an unmatched node has a dual';
  const inside = (members: Set<number>) => chosen.filter(({ u, v }) => members.has(u) && members.has(v)).length;
  return sets.every(({ members }) => 2 * inside(members) + 1 === members.size) ? undefined : 'a blossom is not full';
}

/** With `tens`, decimals are checked as the whole numbers that they stand for. Duals come in quarters at the finest. */
const scaling = (sign: number, tens?: number) => (value: number) =>
  sign * (tens ? Math.round(4 * tens * value) / 4 : value);

export function largestFault(graph: NumberedGraph & { maxEdges?: number }, result: Matching, tens?: number) {
  const { edges, duals, barrier, rounding } = result;
  if (barrier === undefined) return 'no barrier';
  const most = Math.min((graph.nodes - leftOut(graph, barrier)) / 2, graph.maxEdges ?? Infinity);
  if (edges.length !== most) return `the barrier allows ${most} edges`;
  return boundFault(graph, edges, duals, scaling(1, tens), rounding / Math.max(1, edges.length));
}

export function perfectFault(graph: NumberedGraph, result: PerfectMatchingResult, tens?: number) {
  if (result.status === 'infeasible')
    return leftOut(graph, result.barrier) > 0 ? undefined : 'the barrier bars nothing';
  const { edges, duals, rounding } = result;
  if (2 * edges.length !== graph.nodes) return 'a node is left out';
  return boundFault(graph, edges, duals, scaling(-1, tens), rounding / Math.max(1, edges.length));
}
