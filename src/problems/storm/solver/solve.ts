// The best streets, as the heaviest matching of at most K edges.
//
// Take a plan's streets in any order. Those that cover two new crossings form a matching; any other adds one reading at
// most, and pays at least for that crossing's cheapest street. So each street is an edge worth both readings less its
// effect, and each crossing has a pendant edge, to a vertex of its own, worth its reading less its cheapest effect.
// No plan beats the heaviest matching, and the streets behind that matching are worth at least its weight.
//
// kernel.ts finds the few streets that can matter, and this file matches them. The matching's duals are the proof.

import type { WeightedGraph } from '../../../engines/matching/graph.js';
import { heaviestMatching } from '../../../engines/matching/search.js';
import type { MatchingResult } from '../../../engines/matching/types.js';
import type { ProofOptions } from '../../common/solution.js';
import type { City, Prices, Result } from '../model.js';
import { kernelStreets } from './kernel.js';

interface Cover {
  readonly matching: MatchingResult;
  /** The street behind each edge of the graph. */
  readonly streetOf: Int32Array;
  /** Vertex `i` is crossing `crossings[i]`, and vertex `crossings.length + i` ends its pendant edge. */
  readonly crossings: readonly number[];
}

export function solve(city: City, options: ProofOptions = {}): Result {
  const cover = bestCover(city);
  const result: Result = { status: 'optimal', value: cover.matching.weight, plan: { streets: chosenStreets(cover) } };
  return options.proof ? { ...result, proof: pricesOf(city, cover) } : result;
}

export function bestCover(city: City): Cover {
  const streets = kernelStreets(city);
  const { crossings, cheapest, vertexOf } = crossingsOn(city, streets);
  const { readings, from, to, effects } = city;
  const streetOf = new Int32Array(streets.length + crossings.length);
  streetOf.set(streets);
  streetOf.set(cheapest, streets.length);
  const ends = new Int32Array(2 * streetOf.length);
  const weights = new Float64Array(streetOf.length);
  for (let edge = 0; edge < streets.length; edge++) {
    const street = streets[edge];
    ends[2 * edge] = vertexOf[from[street]];
    ends[2 * edge + 1] = vertexOf[to[street]];
    weights[edge] = readings[from[street]] + readings[to[street]] - effects[street];
  }
  for (let vertex = 0; vertex < crossings.length; vertex++) {
    const edge = streets.length + vertex;
    ends[2 * edge] = vertex;
    ends[2 * edge + 1] = crossings.length + vertex;
    weights[edge] = readings[crossings[vertex]] - effects[cheapest[vertex]];
  }
  const graph: WeightedGraph = { nodes: 2 * crossings.length, ends, weights };
  return { matching: heaviestMatching(graph, city.maxStreets), streetOf, crossings };
}

/** Numbers the crossings that the streets touch, and finds the cheapest of the streets at each. */
function crossingsOn(
  { readings, from, to, effects }: City,
  streets: Int32Array,
): { crossings: number[]; cheapest: number[]; vertexOf: Int32Array } {
  const crossings: number[] = [];
  const cheapest: number[] = [];
  const vertexOf = new Int32Array(readings.length).fill(-1);
  const touch = (crossing: number, street: number): void => {
    const vertex = vertexOf[crossing];
    if (vertex < 0) {
      vertexOf[crossing] = crossings.push(crossing) - 1;
      cheapest.push(street);
    } else if (effects[street] < effects[cheapest[vertex]]) cheapest[vertex] = street;
  };
  for (const street of streets) {
    touch(from[street], street);
    touch(to[street], street);
  }
  return { crossings, cheapest, vertexOf };
}

/** Two pendant edges may stand for the same street. */
function chosenStreets({ matching, streetOf }: Cover): Int32Array {
  const streets = new Int32Array(matching.edges).map((edge) => streetOf[edge]).sort();
  return streets.filter((street, index) => index === 0 || street !== streets[index - 1]);
}

/** The matching's duals in the city's terms. A pendant vertex hands its dual to its crossing. */
function pricesOf(city: City, { matching: { duals }, crossings }: Cover): Prices {
  const crossingPrices = new Float64Array(city.readings.length);
  for (let vertex = 0; vertex < crossings.length; vertex++) {
    crossingPrices[crossings[vertex]] = 2 * (duals.nodes[vertex] + duals.nodes[crossings.length + vertex]);
  }
  // A pendant vertex lies on no cycle, so in no blossom.
  const columns = {
    start: Int32Array.from(duals.blossoms, ({ start }) => start),
    size: Int32Array.from(duals.blossoms, ({ size }) => size),
    price: Float64Array.from(duals.blossoms, ({ dual }) => 2 * dual),
  };
  const order = new Int32Array(duals.order).map((vertex) => crossings[vertex]);
  return { streetPrice: 2 * duals.cap, crossingPrices, oddSets: { columns }, order };
}
