// The best streets, as the heaviest matching of at most K edges.
//
// Take a plan's streets in any order. Those that cover two new crossings form a matching; any other adds one reading at
// most, and pays at least for that crossing's cheapest street. So each street is an edge worth both readings less its
// effect, and each crossing has a pendant edge, to a vertex of its own, worth its reading less its cheapest effect.
// No plan beats the heaviest matching, and the streets behind that matching are worth at least its weight.
import type { WeightedGraph } from '../../../engines/matching/graph.js';
import { heaviestMatching } from '../../../engines/matching/search.js';
import type { MatchingResult } from '../../../engines/matching/types.js';
import { kernelStreets } from './kernel.js';
import type { City } from '../model.js';

/** Past this many streets to choose, finding the kernel costs more than it saves. */
const MOST_FOR_KERNEL = 32;

export interface Cover {
  readonly matching: MatchingResult;
  /** The street behind each edge of the graph. */
  readonly streetOf: Int32Array;
  /** Vertex `i` is crossing `crossings[i]`, and vertex `crossings.length + i` ends its pendant edge. */
  readonly crossings: readonly number[];
}

export function bestCover(city: City): Cover {
  return city.maxStreets <= MOST_FOR_KERNEL ? coverWith(city, kernelStreets(city)) : coverWithAllStreets(city);
}

/** Slower than `bestCover`, but its duals hold for every street. */
export function coverWithAllStreets(city: City): Cover {
  const streets = city.from.map((_, street) => street);
  return coverWith(city, streets);
}

/** Two pendant edges may stand for the same street. */
export function chosenStreets({ matching, streetOf }: Cover): number[] {
  return [...new Set(matching.edges.map((edge) => streetOf[edge]))].sort((a, b) => a - b);
}

function coverWith(city: City, streets: Int32Array): Cover {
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
