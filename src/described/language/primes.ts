import type { Whole } from './whole.js';

/** As witnesses in the Miller-Rabin test, these decide every number below `PRIMES_END`. */
const SMALL_PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
export const PRIMES_END = 10n ** 23n;
/** And these, every number below 2^32. */
const WITNESSES_OF_32_BITS = [2, 7, 61];

export function isPrime(value: Whole): boolean {
  if (value < 2) return false;
  for (const prime of SMALL_PRIMES) {
    if (typeof value === 'number' ? value % prime === 0 : value % BigInt(prime) === 0n) return value === prime;
  }
  if (value < 41 * 41) return true;
  return value < 2 ** 32
    ? WITNESSES_OF_32_BITS.every((witness) => passesSmall(Number(value), witness))
    : SMALL_PRIMES.every((witness) => passesLarge(BigInt(value), BigInt(witness)));
}

function passesSmall(candidate: number, witness: number): boolean {
  const reduced = (value: number): number => value - Math.floor(value / candidate) * candidate;
  const times = (a: number, b: number): number => reduced(reduced(a * (b >>> 16)) * 65536 + a * (b & 65535));
  const even = candidate - 1;
  const twos = 31 - Math.clz32(even & -even);
  let value = 1;
  for (let bit = 31 - Math.clz32(even); bit >= twos; bit--) {
    value = times(value, value);
    if ((even >>> bit) & 1) value = reduced(value * witness);
  }
  if (value === 1) return true;
  for (let left = twos; left > 0; left--, value = times(value, value)) if (value === even) return true;
  return false;
}

function passesLarge(candidate: bigint, witness: bigint): boolean {
  const digits = (candidate - 1n).toString(2);
  const lastOne = digits.lastIndexOf('1');
  let value = 1n;
  for (let at = 0; at <= lastOne; at++) value = (value * value * (digits[at] === '1' ? witness : 1n)) % candidate;
  if (value === 1n) return true;
  for (let at = lastOne + 1; at < digits.length; at++, value = (value * value) % candidate) {
    if (value === candidate - 1n) return true;
  }
  return false;
}
