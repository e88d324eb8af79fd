import { refuse } from '../plain-data.js';
import { barrierOf } from './equal-weights.js';
import { largestMatching } from './largest.js';
import { neighboursOf } from './neighbours.js';
import { heaviestOfSize, inUsersTerms } from './on-grid.js';
import { readGraph } from './read-graph.js';
import type { AnyGraph, NamedGraph, NumberedGraph, PerfectMatchingResult } from './types.js';

/**
 * The lightest set of edges that holds every node once, with duals that prove it, or a barrier that shows that there is
 * none. A malformed graph throws `InputError`.
 */
export function minWeightPerfectMatching(input: NumberedGraph): PerfectMatchingResult;
export function minWeightPerfectMatching(input: NamedGraph): PerfectMatchingResult<string>;
export function minWeightPerfectMatching(input: AnyGraph): PerfectMatchingResult<number | string> {
  const given = readGraph(input, {});
  for (const field of ['maxEdges', 'maximize']) {
    const value: unknown = Reflect.get(input, field);
    if (value !== undefined && value !== false) refuse(field, 'nothing (that is a job for maxWeightMatching)', value);
  }
  const largest = largestMatching(neighboursOf(given.nodes, given.ends));
  if (2 * largest.size < given.nodes) return { status: 'infeasible', barrier: given.naming.labels(barrierOf(largest)) };
  const graph = { ...given, weights: given.weights.map((weight) => -weight) };
  const found = heaviestOfSize(graph, largest, largest.size);
  // Every node is matched, so the nodes can share the dual of the cap.
  const shared = { ...found.duals, nodes: found.duals.nodes.map((dual) => dual + found.duals.cap / 2) };
  const { duals, ...matching } = inUsersTerms(graph, { ...found, duals: shared }, -1);
  return {
    status: 'optimal',
    ...matching,
    duals: { nodes: duals.nodes, blossoms: duals.blossoms, order: duals.order },
  };
}
