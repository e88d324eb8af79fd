import { EXACT, isObject, isWhole, MOST_ARCS, MOST_NODES, refuse, refuseWhole } from '../plain-data.js';
import type { WeightedGraph } from './graph.js';
import { heaviestMatching } from './search.js';
import type { MatchingEdge, MatchingInput, MatchingResult } from './types.js';

/** Low enough that the search's sums, and a caller's sum of the duals in halves, are exact. */
const MOST_TOTAL_WEIGHT = 1e15;

/**
 * The heaviest set of edges of which no two share a node, with duals that prove it. Weights are whole numbers, and a
 * weight times the most edges that a matching could have may be up to 10^15. Anything else throws `InputError`.
 */
export function maxWeightMatching(input: MatchingInput): MatchingResult {
  if (!isObject(input)) refuse('', 'a graph (an object with nodes and edges)', input);
  const { nodes, edges, maxEdges = EXACT } = input;
  if (!isWhole(nodes, 0, MOST_NODES)) refuseWhole('nodes', 'the number of nodes', 0, MOST_NODES, nodes);
  if (!Array.isArray(edges)) refuse('edges', 'a list', edges);
  if (edges.length > MOST_ARCS) refuse('edges', `at most ${MOST_ARCS} edges`, edges.length);
  if (!isWhole(maxEdges, 0, EXACT)) refuseWhole('maxEdges', 'a number of edges', 0, EXACT, maxEdges);
  const mostMatched = Math.max(1, Math.min(nodes >> 1, edges.length, maxEdges));
  return heaviestMatching(readEdges(nodes, edges, mostMatched), maxEdges);
}

function readEdges(nodes: number, edges: readonly MatchingEdge[], mostMatched: number): WeightedGraph {
  const ends = new Int32Array(2 * edges.length);
  const weights = new Float64Array(edges.length);
  const heaviest = Math.floor(MOST_TOTAL_WEIGHT / mostMatched);
  for (let index = 0; index < edges.length; index++) {
    const edge = edges[index];
    if (!isObject(edge)) refuse(`edges[${index}]`, 'an edge (an object)', edge);
    const { u, v, weight } = edge;
    if (!isWhole(u, 0, nodes - 1)) refuseWhole(`edges[${index}].u`, 'a node', 0, nodes - 1, u);
    if (!isWhole(v, 0, nodes - 1)) refuseWhole(`edges[${index}].v`, 'a node', 0, nodes - 1, v);
    if (!isWhole(weight, -EXACT, heaviest)) {
      const expected = `a whole weight of at most ${heaviest}, so that the sum of ${mostMatched} stays exact`;
      refuse(`edges[${index}].weight`, expected, weight);
    }
    ends[2 * index] = u;
    ends[2 * index + 1] = v;
    weights[index] = weight;
  }
  return { nodes, ends, weights };
}
