import type { Exactness } from '../input/grid.js';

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
 * Why no matching is heavier, within `rounding`. No dual is negative, and with whole weights each is a multiple of 1/2.
 * For every edge but a loop, `cap`,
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

/** An undirected edge. A loop is never chosen. */
export interface GraphEdge<Node = number> {
  readonly u: Node;
  readonly v: Node;
  /** Any finite number; 1 if absent. */
  readonly weight?: number;
}

export interface NumberedGraph {
  /** How many there are. They are numbered from 0. */
  readonly nodes: number;
  readonly edges: readonly GraphEdge[];
}

export interface NamedGraph {
  /** If absent, the names that the edges use. */
  readonly nodes?: readonly string[];
  readonly edges: readonly GraphEdge<string>[];
}

export type AnyGraph = NumberedGraph | NamedGraph;

export interface MatchingOptions {
  /** The most edges that the matching may have; no cap by default. */
  readonly maxEdges?: number;
  /** Choose among the matchings with the most edges, even if that takes weights of 0 or less. */
  readonly maxCardinality?: boolean;
}

/** As in `MatchingDuals`, with `nodes` an object if they are named. */
interface NodeDuals<Node> {
  nodes: Node extends string ? Record<string, number> : number[];
  blossoms: MatchingBlossom[];
  order: Node extends string ? string[] : number[];
}

export interface Matching<Node = number> extends Exactness {
  weight: number;
  /** Indices into the input's `edges`, ascending. */
  edges: number[];
  /**
   * See `MatchingDuals`. With `maxCardinality`, `cap` may be negative and is counted once for each chosen edge, which
   * proves that no matching of that size is heavier.
   */
  duals: NodeDuals<Node> & { cap: number };
  /**
   * With `maxCardinality`, why no matching is larger. Take these nodes away, and count the components of odd size. Each
   * has a node that is unmatched or matched into the barrier, so that count less the barrier's size stay unmatched.
   */
  barrier?: Node extends string ? string[] : number[];
}

export type PerfectMatchingResult<Node = number> =
  | (Exactness & {
      status: 'optimal';
      weight: number;
      /** Indices into the input's `edges`, ascending. */
      edges: number[];
      /**
       * Why no perfect matching is lighter, within `rounding`. No blossom's dual is positive. For every edge but a
       * loop, the duals of its ends and of the blossoms that hold both add up to at most its weight. The matching's
       * weight equals all node duals, plus `dual * (size - 1) / 2` for each blossom.
       */
      duals: NodeDuals<Node>;
    })
  | {
      status: 'infeasible';
      /** Taking these nodes away leaves more components of odd size than there are nodes here to match them with. */
      barrier: Node extends string ? string[] : number[];
    };
