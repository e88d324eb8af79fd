/**
 * A power of two such that, among multiples of its inverse, every sum up to `magnitude` is exact in a double.
 * A bound from prices that are rounded to those multiples therefore has no rounding error.
 */
export function grainFor(magnitude: number): number {
  return 2 ** (51 - Math.ceil(Math.log2(magnitude + 1)));
}
