/** An undirected edge between two nodes, counted from 0. A loop, or a weight of 0 or less, is never chosen. */
export interface MatchingEdge {
  readonly u: number;
  readonly v: number;
  readonly weight: number;
}

export interface MatchingInput {
  /** How many nodes there are. */
  readonly nodes: number;
  readonly edges: readonly MatchingEdge[];
  /** The most edges that the matching may have; no cap by default. */
  readonly maxEdges?: number;
}

/** The odd set of nodes `order.slice(start, start + size)`. Two blossoms are disjoint, or one holds the other. */
export interface MatchingBlossom {
  start: number;
  size: number;
  dual: number;
}

/**
 * Why no matching is heavier. Each dual is a multiple of 1/2 and none is negative. For every edge but a loop, `cap`,
 * the duals of its ends and those of the blossoms that hold both ends add up to at least its weight. The matching's
 * weight equals `cap * maxEdges`, plus all node duals, plus `dual * (size - 1) / 2` for each blossom. No matching
 * passes that sum, since it uses each node at most once and has at most `(size - 1) / 2` edges inside a blossom.
 */
export interface MatchingDuals {
  /** One for each node. */
  nodes: number[];
  blossoms: MatchingBlossom[];
  /** The nodes that lie in blossoms, listed so that each blossom is a run. */
  order: number[];
  /** The dual of `maxEdges`; 0 if there is no cap. */
  cap: number;
}

export interface MatchingResult {
  weight: number;
  /** Indices into the input's `edges`, ascending. */
  edges: number[];
  duals: MatchingDuals;
}
