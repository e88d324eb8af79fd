import type { City } from './model.js';
import type { Cover } from './solver/solve.js';
import type { Proof } from './types.js';

/** The duals of a cover with all streets, in the city's terms. A pendant vertex hands its dual to its crossing. */
export function proofOf(city: City, { matching: { duals }, crossings }: Cover): Proof {
  const crossingPrices = Array.from(city.readings, () => 0);
  for (const [vertex, crossing] of crossings.entries()) {
    crossingPrices[crossing] = 2 * (duals.nodes[vertex] + duals.nodes[crossings.length + vertex]);
  }
  return {
    streetPrice: 2 * duals.cap,
    crossingPrices,
    // A pendant vertex lies on no cycle, so in no blossom.
    oddSets: duals.blossoms.map(({ start, size, dual }) => ({ start, size, price: 2 * dual })),
    order: duals.order.map((vertex) => crossings[vertex]),
  };
}
