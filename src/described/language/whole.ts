// Exact whole numbers that cost no more than doubles while they are small.
import { bitLength, gcd } from '../../structures/big-integers.js';

/**
 * A `number` up to 2^53 and a `bigint` only past that, so `===` compares them. An infinity stands for a number too
 * large to work out, and NaN for one of which not even the sign is known.
 */
export type Whole = number | bigint;

const SAFE = Number.MAX_SAFE_INTEGER;
const BIG_SAFE = BigInt(SAFE);
/** Just over a million digits. */
export const MOST_BITS = 3_400_000;
/** Enough to tell that a power is past any ordinary bound. */
export const FEW_BITS = 512;

export function whole(value: bigint): Whole {
  return value >= -BIG_SAFE && value <= BIG_SAFE ? Number(value) : value;
}

export function isExact(value: Whole): boolean {
  return typeof value === 'bigint' || Number.isFinite(value);
}

export function add(a: Whole, b: Whole): Whole {
  if (typeof a === 'number' && typeof b === 'number') {
    const sum = a + b;
    if ((sum <= SAFE && sum >= -SAFE) || !Number.isFinite(sum)) return sum;
  }
  return isExact(a) && isExact(b) ? whole(BigInt(a) + BigInt(b)) : Number.NaN;
}

export function subtract(a: Whole, b: Whole): Whole {
  return add(a, -b);
}

export function multiply(a: Whole, b: Whole): Whole {
  if (a === 0 || b === 0) return 0;
  const rough = Number(a) * Number(b);
  if ((rough <= SAFE && rough >= -SAFE) || !isExact(a) || !isExact(b)) return rough;
  return Number.isFinite(rough) || bitsOf(a) + bitsOf(b) <= MOST_BITS ? BigInt(a) * BigInt(b) : rough;
}

/** Takes the sign of `b`, which is not 0. */
export function modulo(a: Whole, b: Whole): Whole {
  if (!isExact(a) || !isExact(b)) return Number.NaN;
  const rest = typeof a === 'number' && typeof b === 'number' ? (a % b) + 0 : whole(BigInt(a) % BigInt(b));
  return rest !== 0 && rest < 0 !== b < 0 ? add(rest, b) : rest;
}

/** Rounds down. `b` is not 0. */
export function divide(a: Whole, b: Whole): Whole {
  if (!isExact(a) || !isExact(b)) return Number.NaN;
  if (typeof a === 'number' && typeof b === 'number') return Math.floor(a / b) + 0;
  return whole(BigInt(subtract(a, modulo(a, b))) / BigInt(b));
}

/** `exponent` is not negative. A result of more than `mostBits` is an infinity. */
export function power(base: Whole, exponent: Whole, mostBits = MOST_BITS): Whole {
  if (exponent === 0 || base === 1) return 1;
  if (Number.isNaN(base) || Number.isNaN(exponent) || (base < 0 && !isExact(exponent))) return Number.NaN;
  if (base === 0) return 0;
  if (exponent === 2) return multiply(base, base);
  const sign = base < 0 && modulo(exponent, 2) === 1 ? -1 : 1;
  if (base === -1) return sign;
  return bitsOf(base) * Number(exponent) > mostBits ? sign * Infinity : whole(BigInt(base) ** BigInt(exponent));
}

export function powerModulo(base: Whole, exponent: Whole, modulus: Whole): Whole {
  let result = modulo(1, modulus);
  for (const digit of exponent.toString(2)) {
    result = modulo(multiply(result, result), modulus);
    if (digit === '1') result = modulo(multiply(result, base), modulus);
  }
  return result;
}

export function commonDivisor(a: Whole, b: Whole): Whole {
  return isExact(a) && isExact(b) ? whole(gcd(BigInt(a), BigInt(b))) : Number.NaN;
}

export function least(a: Whole, b: Whole): Whole {
  return a <= b || Number.isNaN(a) ? a : b;
}

export function most(a: Whole, b: Whole): Whole {
  return a >= b || Number.isNaN(a) ? a : b;
}

export function clamp(value: Whole, low: Whole, high: Whole): Whole {
  return value < low ? low : value > high ? high : value;
}

export function magnitude(value: Whole): Whole {
  return value < 0 ? -value : value;
}

export function bitsOf(value: Whole): number {
  return typeof value === 'number' ? Math.log2(Math.abs(value)) : bitLength(value < 0n ? -value : value);
}

/** A decimal is held as a whole number of its last place. */
export function spelled(value: Whole, places: number): string {
  if (places === 0) return `${value}`;
  const digits = `${magnitude(value)}`.padStart(places + 1, '0');
  return `${value < 0 ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}
