import { Rational } from '../../src/engines/rational.js';

/** What a double is worth, to its last bit. */
export function bitValue(value: number): Rational {
  let [whole, denominator] = [value, 1n];
  while (!Number.isInteger(whole)) [whole, denominator] = [2 * whole, 2n * denominator];
  return new Rational(BigInt(whole), denominator);
}

export const sumOf = (terms: Rational[]) => terms.reduce((sum, term) => sum.add(term), new Rational(0));
