/** Below this, Euclid's own steps are as quick as batches of them. */
const WORTH_BATCHING = 1n << 64n;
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
    while (smaller > WORTH_BATCHING) {
      const shift = BigInt(bitLength(larger) - LEADING_BITS);
      const { a, b, c, d } = leadingSteps(Number(larger >> shift), Number(smaller >> shift));
      if (b === 0) break;
      const next = BigInt(c) * larger + BigInt(d) * smaller;
      larger = BigInt(a) * larger + BigInt(b) * smaller;
      smaller = next;
    }
  }
  return larger;
}

/**
 * Lehmer's method: as many of Euclid's steps as a pair's leading bits decide are made on doubles. The matrix [a b; c d]
 * then takes the whole pair through them at once.
 */
function leadingSteps(leadingLarger: number, leadingSmaller: number): Record<'a' | 'b' | 'c' | 'd', number> {
  const steps = { a: 1, b: 0, c: 0, d: 1 };
  for (let high = leadingLarger, low = leadingSmaller; ; ) {
    const { a, b, c, d } = steps;
    if (low + c === 0 || low + d === 0) return steps;
    const quotient = Math.floor((high + a) / (low + c));
    if (quotient !== Math.floor((high + b) / (low + d))) return steps;
    steps.a = c;
    steps.b = d;
    steps.c = a - quotient * c;
    steps.d = b - quotient * d;
    const rest = high - quotient * low;
    high = low;
    low = rest;
  }
}

/** The least common multiple of two positive numbers. */
export function lcm(one: bigint, other: bigint): bigint {
  return one * (other / gcd(one, other));
}
