/** Edge `e` joins `ends[2 * e]` and `ends[2 * e + 1]`. Half-edge `h` points at `ends[h]`, and `h ^ 1` points back. */
export interface WeightedGraph {
  readonly nodes: number;
  readonly ends: Int32Array;
  /** Whole numbers up to 10^15: the search adds up to eight of them. */
  readonly weights: Float64Array;
}

/** The edges that can help, which are those of positive weight but for loops, as an arc from either end. */
export interface Adjacency {
  /** The arcs of a vertex run from `firstArc[vertex]` up to `firstArc[vertex + 1]`. */
  readonly firstArc: Int32Array;
  readonly heads: Int32Array;
  /** The half-edge that points at the head. */
  readonly halfEdges: Int32Array;
  /** Twice the weights, which keeps every dual whole. */
  readonly doubledWeights: Float64Array;
}

export function adjacencyOf(graph: WeightedGraph): Adjacency {
  const firstArc = arcEnds(graph);
  const arcs = firstArc[graph.nodes];
  const adjacency = {
    firstArc,
    heads: new Int32Array(arcs),
    halfEdges: new Int32Array(arcs),
    doubledWeights: new Float64Array(arcs),
  };
  fillBackwards(graph, adjacency);
  return adjacency;
}

function arcEnds({ nodes, ends, weights }: WeightedGraph): Int32Array {
  const counts = new Int32Array(nodes + 1);
  for (let half = 0; half < ends.length; half++) {
    if (weights[half >> 1] > 0 && ends[half] !== ends[half ^ 1]) counts[ends[half]]++;
  }
  for (let vertex = 0; vertex < nodes; vertex++) counts[vertex + 1] += counts[vertex];
  return counts;
}

/** Leaves each entry of `firstArc`, which starts at the end of its vertex's arcs, at their beginning. */
function fillBackwards({ ends, weights }: WeightedGraph, adjacency: Adjacency): void {
  const { firstArc, heads, halfEdges, doubledWeights } = adjacency;
  for (let half = ends.length - 1; half >= 0; half--) {
    if (weights[half >> 1] <= 0 || ends[half] === ends[half ^ 1]) continue;
    const arc = --firstArc[ends[half ^ 1]];
    heads[arc] = ends[half];
    halfEdges[arc] = half;
    doubledWeights[arc] = 2 * weights[half >> 1];
  }
}
