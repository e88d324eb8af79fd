import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Grid } from '../../../src/engines/input/grid.js';
import { Rational } from '../../../src/engines/rational.js';
import { forAll } from '../../support/property.js';
import { bitValue, sumOf } from '../fractions.js';

const gridOf = (values: number[], most = 1e15) => Grid.fitting([Float64Array.from(values)], most);

test.each([
  [[], '1/1', '0/1'],
  [[3, -1e15], '1/1', '-999999999999997/1'],
  [[0.1, 0.2], '1/10', '3/10'],
  [[19.99, 5, 1.005], '1/1000', '5199/200'],
  [[1e-20, 3e-20], `1/${10n ** 20n}`, `1/${25n * 10n ** 18n}`],
  [[2 ** 60, 2 ** 20], '2048/1', `${2n ** 60n + 2n ** 20n}/1`],
  [Array(20).fill(1e15 - 1), '1/1', '19999999999999980/1'],
])('%j lie on a grid', (values, step, total) => {
  const grid = gridOf([...values, Infinity]);
  expect([grid.step.toString(), grid.total(values).toString(), grid.rounding(5)]).toEqual([step, total, 0]);
  expect(values.map((value) => grid.toNumber(grid.toSteps(value)))).toEqual(values);
  expect(grid.toSteps(-Infinity)).toBe(-Infinity);
});

test('decimals are read as they are written', () =>
  forAll(fc.tuple(fc.array(fc.integer({ min: -1e15, max: 1e15 })), fc.nat(12)), ([digits, places]) => {
    const values = digits.map((whole) => Number(`${whole}e-${places}`));
    const total = sumOf(digits.map((whole) => new Rational(whole, 10 ** places)));
    expect(gridOf(values).total(values)).toEqual(total);
  }));

test('other doubles go on the finest grid that fits, move by at most its error, and add up exactly', () => {
  const doubles = fc.array(
    fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.double({ min: -9, max: 9, noNaN: true })),
  );
  return forAll(fc.tuple(doubles, fc.constantFrom(1000, 1e15, 2 ** 53 - 1)), ([others, most]) => {
    const values = [0.1 + 0.2, ...others];
    const grid = gridOf(values, most);
    const steps = [...grid.allToSteps(Float64Array.from(values))];
    const largest = Math.max(...steps.map(Math.abs));
    expect(largest <= most && 2 * largest + 1 >= most).toBe(true);
    for (const [index, value] of values.entries()) {
      const moved = grid.step.multiply(steps[index]).subtract(bitValue(value));
      expect(Math.max(moved.compare(bitValue(grid.error)), moved.negate().compare(bitValue(grid.error)))).toBeLessThan(
        1,
      );
    }
    const times = values.map((_, index) => (index - 2) * 1e9);
    expect(grid.total(values, times)).toEqual(
      sumOf(values.map((value, index) => bitValue(value).multiply(times[index]))),
    );
  });
});

test('a grid leaves room for a span, and finds the steps on either side of a number', () => {
  const cents = Grid.fitting([Float64Array.of(0.07)], 1e15, 1e12);
  expect([cents.stepsBelow(0.07), cents.stepsAbove(0.07), cents.holds(0.07)]).toEqual([7, 7, true]);
  expect([cents.stepsBelow(-0.071), cents.stepsAbove(-0.071), cents.holds(-0.071)]).toEqual([-8, -7, false]);
  const coarse = Grid.fitting([Float64Array.of(0.07)], 1e15, 1e300);
  expect([coarse.stepsBelow(Number.MIN_VALUE), coarse.stepsAbove(Number.MIN_VALUE)]).toEqual([0, 1]);
});

test('products of two rounded lists add up exactly', () => {
  const [values, times] = [Float64Array.of(Math.PI, -1e-20, 1e20), Float64Array.of(1e-30, Math.E, 1 / 3)];
  const products = [...values].map((value, index) => bitValue(value).multiply(bitValue(times[index])));
  expect(gridOf([...values]).totalAt(values, gridOf([...times]), times)).toEqual(sumOf(products));
});
