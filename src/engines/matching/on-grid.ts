// Matchings of a user's weights, found by the methods for whole ones.
import { ceilingAbove } from '../input/ceiling.js';
import { Grid } from '../input/grid.js';
import { EXACT } from '../plain-data.js';
import type { Rational } from '../rational.js';
import { withEqualWeights } from './equal-weights.js';
import type { WeightedGraph } from './graph.js';
import { type LargestMatching, largestMatching } from './largest.js';
import { neighboursOf } from './neighbours.js';
import type { GivenGraph } from './read-graph.js';
import { heaviestMatching } from './search.js';
import type { Matching, MatchingDuals } from './types.js';

/** The search adds up to eight weights. */
const MOST_STEPS = 1e15;

interface Range {
  readonly least: number;
  readonly greatest: number;
}

/** A matching whose duals count in steps of the grid. */
export interface GridMatching {
  readonly grid: Grid;
  readonly edges: number[];
  readonly duals: MatchingDuals;
  /** The most edges that it, or a matching that it had to beat, can have. */
  readonly terms: number;
}

/** The heaviest matching of at most `maxEdges` edges. Changes `graph`, but for the edges that can be chosen. */
export function heaviestOnGrid(graph: WeightedGraph, maxEdges: number): GridMatching {
  const found = onOneGrid(graph, maxEdges);
  let { edges } = found;
  // Edges too light to count beside the heaviest still beat none, and get a grid of their own.
  for (let last = found; last.grid.error > 0; ) {
    last = onOneGrid(apartFrom(graph, edges), maxEdges - edges.length);
    if (last.edges.length === 0) break;
    edges = edges.concat(last.edges).sort((one, other) => one - other);
  }
  return { ...found, edges };
}

/** A copy in which every edge that touches one of `edges` weighs nothing. */
function apartFrom({ nodes, ends, weights }: WeightedGraph, edges: readonly number[]): WeightedGraph {
  const isMatched = new Uint8Array(nodes);
  for (const edge of edges) isMatched[ends[2 * edge]] = isMatched[ends[2 * edge + 1]] = 1;
  const isApart = (edge: number): boolean => isMatched[ends[2 * edge]] + isMatched[ends[2 * edge + 1]] === 0;
  return { nodes, ends: ends.slice(), weights: weights.map((weight, edge) => (isApart(edge) ? weight : 0)) };
}

function onOneGrid(graph: WeightedGraph, maxEdges: number): GridMatching {
  const { least, greatest } = dropUseless(graph, 0);
  const grid =
    least === greatest ? Grid.fitting([Float64Array.of(least)], EXACT) : Grid.fitting([graph.weights], MOST_STEPS);
  const { edges, duals } =
    least === greatest
      ? withEqualWeights(graph, largestMatching(neighboursOf(graph.nodes, graph.ends)), grid.toSteps(least), maxEdges)
      : heaviestMatching({ ...graph, weights: grid.allToSteps(graph.weights) }, maxEdges);
  return { grid, edges, duals, terms: Math.min(graph.nodes >> 1, graph.weights.length, maxEdges) };
}

/** The heaviest matching of just `size` edges, which `largest` has at least. Changes `graph` as `heaviestOnGrid` does. */
export function heaviestOfSize(graph: WeightedGraph, largest: LargestMatching, size: number): GridMatching {
  for (;;) {
    const range = dropUseless(graph, -Infinity);
    const found = withBonus(graph, range, largest, size);
    if (found.grid.error === 0) return found;
    const { least, greatest } = range;
    const reach = found.edges.reduce((most, edge) => Math.max(most, -graph.weights[edge]), Math.max(0, greatest));
    const ceiling = ceilingAbove(reach, size, -least);
    if (ceiling === Infinity) return found;
    graph.weights.set(graph.weights.map((weight) => Math.max(weight, -ceiling)));
  }
}

/**
 * Adds a bonus to every weight, which the dual of the cap takes back. An edge more can cost `size` times the spread of
 * the weights, but seldom does. So small bonuses are tried first: they leave a finer grid, and smaller duals.
 */
function withBonus(graph: WeightedGraph, range: Range, largest: LargestMatching, size: number): GridMatching {
  const finest = Grid.fitting([graph.weights], MOST_STEPS);
  const spread = finest.toSteps(range.greatest) - finest.toSteps(range.least);
  const first = 64 * spread * graph.nodes < MOST_STEPS ? 64 : 4;
  for (let spreads = Math.min(first, size); ; spreads = Math.min(32 * spreads, size)) {
    const grid =
      (spreads + 1) * spread < MOST_STEPS
        ? finest
        : Grid.fitting([graph.weights], Math.floor((MOST_STEPS - 1) / (2 * spreads + 2)));
    const [least, greatest] = [grid.toSteps(range.least), grid.toSteps(range.greatest)];
    const bonus = spreads * (greatest - least) + 1 - least;
    const { edges, duals } =
      least === greatest
        ? withEqualWeights(graph, largest, 1, size)
        : heaviestMatching(
            { ...graph, weights: graph.weights.map((weight) => grid.toSteps(weight) + bonus) },
            size < largest.size ? size : Infinity,
          );
    if (edges.length === size) return { grid, edges, duals: { ...duals, cap: duals.cap - bonus }, terms: size };
  }
}

/**
 * Makes each loop, and each edge that weighs no more than `useless`, a loop of no weight, which the grid need not fit.
 * Gives the range of the other weights, or 1 if there are none.
 */
function dropUseless({ ends, weights }: WeightedGraph, useless: number): Range {
  let least = Infinity;
  let greatest = -Infinity;
  for (let edge = 0; edge < weights.length; edge++) {
    const weight = weights[edge];
    if (weight <= useless || ends[2 * edge] === ends[2 * edge + 1]) {
      ends[2 * edge] = ends[2 * edge + 1];
      weights[edge] = 0;
      continue;
    }
    if (weight < least) least = weight;
    if (weight > greatest) greatest = weight;
  }
  return least > greatest ? { least: 1, greatest: 1 } : { least, greatest };
}

/** A run of equal weights is added at once. */
function totalOf(edges: readonly number[], weights: Float64Array, grid: Grid): Rational {
  const values = new Float64Array(edges.length);
  const times = new Int32Array(edges.length);
  let runs = 0;
  for (let index = 0; index < edges.length; index++) {
    if (runs === 0 || values[runs - 1] !== weights[edges[index]]) values[runs++] = weights[edges[index]];
    times[runs - 1]++;
  }
  return grid.total(values.subarray(0, runs), times);
}

/** A matching in the user's numbers and names. With a `sign` of -1, `graph` holds the user's weights negated. */
export function inUsersTerms(graph: GivenGraph, found: GridMatching, sign: 1 | -1): Matching<number | string> {
  const { grid, edges, duals, terms } = found;
  const { naming, weights } = graph;
  const toNumber = (steps: number): number => grid.toNumber(sign * steps);
  const exact = totalOf(edges, weights, grid).multiply(sign);
  return {
    weight: exact.toNumber(),
    edges,
    duals: {
      nodes: naming.keyed(grid.isWhole && sign === 1 ? duals.nodes : duals.nodes.map(toNumber)),
      blossoms: duals.blossoms.map(({ start, size, dual }) => ({ start, size, dual: toNumber(dual) })),
      order: naming.labels(duals.order),
      cap: toNumber(duals.cap),
    },
    exact,
    // Even with no edge to choose, the duals are only as good as the grid.
    rounding: grid.rounding(Math.max(1, terms)),
  };
}
