import type { Instance } from '../../../src/problems/brewery/index.js';

/** Breweries as [quadratic cost, linear cost, capacity, ...the stores that it reaches]. */
export function instanceOf(breweries: number[][], rooms: number[]): Instance {
  return {
    breweries: breweries.map(([quadraticCost, linearCost, capacity]) => ({ quadraticCost, linearCost, capacity })),
    stores: rooms.map((capacity) => ({ capacity })),
    paths: breweries.flatMap((row, brewery) => row.slice(3).map((store) => ({ brewery, store }))),
  };
}
