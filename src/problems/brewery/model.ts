import type { Rational } from '../../engines/rational.js';
import type { Solution } from './types.js';

/** A column for each field. No path is listed twice. */
export interface Region {
  readonly quadraticCost: Int32Array;
  readonly linearCost: Int32Array;
  /** The most that each brewery makes. */
  readonly output: Int32Array;
  /** The most that each store holds. */
  readonly room: Int32Array;
  readonly pathBrewery: Int32Array;
  readonly pathStore: Int32Array;
}

/** Its lists are short, and hold fractions, so they need no columns. */
export type Result = Solution;

/** A price above what any litre costs to make: at it, every brewery makes all that it can. */
export function topPrice({ quadraticCost, linearCost, output }: Region): number {
  let dearest = 0;
  for (let brewery = 0; brewery < output.length; brewery++) {
    dearest = Math.max(dearest, 2 * quadraticCost[brewery] * output[brewery] + linearCost[brewery]);
  }
  return dearest + 1;
}

/** The rate at which a brewery's cost grows, once it makes this much. */
export function marginAt({ quadraticCost, linearCost }: Region, brewery: number, litres: Rational): Rational {
  return litres.multiply(2 * quadraticCost[brewery]).add(linearCost[brewery]);
}
