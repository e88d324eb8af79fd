import { FieldGuard, type FieldNames } from '../input/fields.js';
import { Nodes } from '../input/nodes.js';
import { isObject, MOST_ARCS, refuse } from '../plain-data.js';
import type { WeightedGraph } from './graph.js';
import type { AnyGraph, GraphEdge } from './types.js';

/** A user's graph, checked. Its weights are any finite numbers, as given. */
export interface GivenGraph extends WeightedGraph {
  readonly naming: Nodes;
}

/** `options` are the fields that the call takes beside the graph's own. */
export function readGraph(input: AnyGraph, options: FieldNames): GivenGraph {
  if (!isObject(input)) refuse('', 'a graph (an object with nodes and edges)', input);
  new FieldGuard({ nodes: ['vertices', 'nodeCount'], edges: ['arcs', 'links'], ...options }).check(input);
  const naming = new Nodes(input.nodes);
  const { edges } = input;
  if (!Array.isArray(edges)) refuse('edges', 'a list', edges);
  if (edges.length > MOST_ARCS) refuse('edges', `at most ${MOST_ARCS} edges`, edges.length);
  const ends = new Int32Array(2 * edges.length);
  const weights = new Float64Array(edges.length);
  readEdges(edges, naming, ends, weights);
  return { nodes: naming.count, ends, weights, naming };
}

function readEdges(edges: readonly GraphEdge<unknown>[], naming: Nodes, ends: Int32Array, weights: Float64Array): void {
  const guard = new FieldGuard({
    u: ['from', 'source'],
    v: ['to', 'target'],
    weight: ['w', 'wt', 'cost', 'distance', 'score'],
  });
  for (let index = 0; index < edges.length; index++) {
    const edge = edges[index];
    if (!isObject(edge) || (edge.u === undefined && Array.isArray(edge)))
      refuse(`edges[${index}]`, 'an edge (an object with u and v)', edge);
    const { u, v, weight = 1 } = edge;
    // An edge that has all our fields can have misspelt none.
    if (u === undefined || v === undefined || edge.weight === undefined) guard.check(edge, 'edges', index);
    ends[2 * index] = naming.numberOf(u, 'u', 'edges', index);
    ends[2 * index + 1] = naming.numberOf(v, 'v', 'edges', index);
    if (!Number.isFinite(weight)) refuse(`edges[${index}].weight`, 'a weight (a finite number)', weight);
    weights[index] = weight;
  }
}
