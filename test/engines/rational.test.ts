import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Rational } from '../../src/engines/index.js';
import { bitLength, gcd } from '../../src/structures/big-integers.js';
import { forAll } from '../support/property.js';
import { refusal } from './flow/flow-certificates.js';

function euclid(one: bigint, other: bigint): bigint {
  while (other !== 0n) [one, other] = [other, one % other];
  return one < 0n ? -one : one;
}

const integers = fc.oneof(...[3n, 70n, 1500n].map((bits) => fc.bigInt(-(2n ** bits), 2n ** bits)));
const fractions = fc.tuple(
  integers,
  integers.filter((value) => value !== 0n),
);

function expectFraction({ numerator, denominator }: Rational, top: bigint, bottom: bigint): void {
  expect(numerator * bottom).toBe(top * denominator);
  expect([denominator > 0n, euclid(numerator, denominator)]).toEqual([true, 1n]);
}

test("gcd equals Euclid's, also on long numbers with a long common factor", () =>
  forAll(
    fc.tuple(integers, integers, integers),
    ([one, other, factor]) => {
      expect(gcd(one * factor, other * factor)).toBe(euclid(one * factor, other * factor));
    },
    1000,
  ));

test('bitLength counts binary digits', () => {
  expect([0n, 1n, 15n, 16n, 2n ** 200n - 1n].map(bitLength)).toEqual([0, 1, 4, 5, 200]);
});

test('arithmetic follows the school rules, in lowest terms', () =>
  forAll(fc.tuple(fractions, fractions), ([[a, b], [c, d]]) => {
    const [one, other] = [new Rational(a, b), new Rational(c, d)];
    expectFraction(one, a, b);
    expectFraction(one.add(other), a * d + c * b, b * d);
    expectFraction(one.subtract(other), a * d - c * b, b * d);
    expectFraction(one.subtract(one), 0n, 1n);
    expectFraction(one.multiply(other), a * c, b * d);
    if (c !== 0n) expectFraction(one.divide(other), a * d, b * c);
    expect(one.compare(other)).toBe(Math.sign(Number((a * d - c * b) * b * d)));
    expect(one.equals(other)).toBe(a * d === c * b);
    expect([one.compare(one.floor()) >= 0, one.compare(one.floor() + 1n)]).toEqual([true, -1]);
    expect(Rational.parse(JSON.parse(JSON.stringify(one)))).toEqual(one);
  }));

test('toNumber rounds as division does, whatever the length of the terms', async () => {
  await forAll(fc.tuple(fc.maxSafeInteger(), fc.integer({ min: 1 })), ([top, bottom]) => {
    expect(new Rational(top, bottom).toNumber()).toBe(top / bottom);
  });
  const huge = 10n ** 400n;
  expect(new Rational(huge + 1n, 3n * huge).toNumber()).toBe(1 / 3);
  expect(new Rational((2n ** 53n + 1n) * huge + 1n, huge).toNumber()).toBe(2 ** 53 + 2);
  expect([new Rational(-huge), new Rational(1, huge)].map((value) => value.toNumber())).toEqual([-Infinity, 0]);
});

test.each([
  ['6/8', '3/4'],
  ['-0/5', '0/1'],
  [' +7 ', '7/1'],
  ['-0.125', '-1/8'],
])('reads %j as %s', (text, written) => {
  expect(String(Rational.parse(text))).toBe(written);
});

test('refuses what is not exact, and division by zero', () => {
  for (const text of ['', '1/0', '1/-2', '1.5/2', '1e3', '0x10']) {
    expect(refusal(() => Rational.parse(text))).toContain(`found "${text}"`);
  }
  expect(refusal(() => new Rational(0.5))).toMatch(/^numerator: .*found 0\.5$/);
  expect(refusal(() => new Rational(1, 2 ** 53))).toMatch(/^denominator: .*found 9007199254740992$/);
  expect(refusal(() => new Rational(1, 0))).toMatch(/^denominator: .*found 0$/);
  expect(refusal(() => new Rational(1).divide(0))).toMatch(/^divisor: .*found 0$/);
  expect(refusal(() => new Rational(1).add(0.1))).toMatch(/^operand: .*found 0\.1$/);
});
