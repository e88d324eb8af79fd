import { EXACT, isWhole, refuse, refuseWhole } from '../plain-data.js';
import { barrierOf } from './equal-weights.js';
import { largestMatching } from './largest.js';
import { neighboursOf } from './neighbours.js';
import { heaviestOfSize, heaviestOnGrid, inUsersTerms } from './on-grid.js';
import { readGraph } from './read-graph.js';
import type {
  AnyGraph,
  Matching,
  MatchingInput,
  MatchingOptions,
  MatchingResult,
  NamedGraph,
  NumberedGraph,
} from './types.js';

type Largest = MatchingOptions & { readonly maxCardinality: true };

/**
 * The heaviest set of edges of which no two share a node, with duals that prove it. With `maxCardinality`, it is the
 * heaviest among the largest. A malformed graph throws `InputError`.
 */
export function maxWeightMatching(input: NumberedGraph & Largest): Matching & { barrier: number[] };
export function maxWeightMatching(input: NamedGraph & Largest): Matching<string> & { barrier: string[] };
export function maxWeightMatching(input: NumberedGraph & MatchingOptions): Matching;
export function maxWeightMatching(input: NamedGraph & MatchingOptions): Matching<string>;
// Last, for it is the one that `ReturnType` and callbacks see.
export function maxWeightMatching(input: MatchingInput): MatchingResult;
export function maxWeightMatching(input: AnyGraph & MatchingOptions): Matching<number | string> | MatchingResult {
  const graph = readGraph(input, { maxEdges: [], maxCardinality: ['maxCard', 'maximumCardinality'] });
  const { maxEdges = EXACT, maxCardinality = false } = input;
  if (!isWhole(maxEdges, 0, EXACT)) refuseWhole('maxEdges', 'a number of edges', 0, EXACT, maxEdges);
  if (typeof maxCardinality !== 'boolean') refuse('maxCardinality', 'true or false', maxCardinality);
  if (!maxCardinality) return inUsersTerms(graph, heaviestOnGrid(graph, maxEdges), 1);
  const largest = largestMatching(neighboursOf(graph.nodes, graph.ends));
  const found = heaviestOfSize(graph, largest, Math.min(largest.size, maxEdges));
  return { ...inUsersTerms(graph, found, 1), barrier: graph.naming.labels(barrierOf(largest)) };
}
