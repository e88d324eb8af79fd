/** Below this, Euclid's own steps are as quick as batches of them. */
const WORTH_BATCHING = 1n << 512n;
/** Leading bits that a double holds with room for the batch's sums. */
const LEADING_BITS = 48;

/** The number of binary digits of a number that is not negative. */
export function bitLength(value: bigint): number {
  const digits = value.toString(16);
  return 4 * (digits.length - 1) + 32 - Math.clz32(Number.parseInt(digits[0], 16));
}

/** The greatest common divisor, never negative. */
export function gcd(one: bigint, other: bigint): bigint {
  let larger = one < 0n ? -one : one;
  let smaller = other < 0n ? -other : other;
  while (smaller !== 0n) {
    const rest = larger % smaller;
    larger = smaller;
    smaller = rest;
    if (smaller > WORTH_BATCHING) [larger, smaller] = batchedSteps(larger, smaller);
  }
  return larger;
}

/** Lehmer's method: as many of Euclid's steps as the leading bits decide are made on doubles, then applied at once. */
function batchedSteps(larger: bigint, smaller: bigint): [bigint, bigint] {
  while (smaller > WORTH_BATCHING) {
    const shift = BigInt(bitLength(larger) - LEADING_BITS);
    let [high, low] = [Number(larger >> shift), Number(smaller >> shift)];
    // The matrix [a b; c d] takes the pair as it was to the pair after the steps so far.
    let [a, b, c, d] = [1, 0, 0, 1];
    while (low + c !== 0 && low + d !== 0) {
      const quotient = Math.floor((high + a) / (low + c));
      if (quotient !== Math.floor((high + b) / (low + d))) break;
      [a, c] = [c, a - quotient * c];
      [b, d] = [d, b - quotient * d];
      [high, low] = [low, high - quotient * low];
    }
    if (b === 0) break;
    [larger, smaller] = [BigInt(a) * larger + BigInt(b) * smaller, BigInt(c) * larger + BigInt(d) * smaller];
  }
  return [larger, smaller];
}

/** The least common multiple of two positive numbers. */
export function lcm(one: bigint, other: bigint): bigint {
  return one * (other / gcd(one, other));
}
