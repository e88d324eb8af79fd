import { expect, test } from 'vitest';
import { assignment, type CostMatrix, InputError, Rational } from '../../../src/engines/index.js';
import { times } from '../../../src/problems/common/testing.js';
import { Random } from '../../../src/structures/random.js';
import { bitValue, sumOf } from '../fractions.js';
import { certificateFault } from './assignment-certificate.js';

type Entry = (row: number, column: number) => number | null;

const matrix = (height: number, width: number, entry: Entry) =>
  times(height, (row) => times(width, (column) => entry(row, column)));

function proved(costs: CostMatrix, maximize = false, tens?: number) {
  const result = assignment(costs, { maximize });
  expect(certificateFault(costs, maximize, result, tens)).toBeUndefined();
  return result;
}

function solved(costs: CostMatrix, maximize = false, tens?: number) {
  const result = proved(costs, maximize, tens);
  if (result.status !== 'optimal') throw new Error('infeasible');
  return result;
}

/** The totals of all ways to give `left` more of the rows a column each. */
function totals(rows: (Rational | null)[][], left: number, used: number[] = []): Rational[] {
  if (left === 0) return [new Rational(0)];
  if (rows.length < left) return [];
  const [first, ...rest] = rows;
  const withFirst = first.flatMap((cost, column) =>
    cost === null || used.includes(column) ? [] : totals(rest, left - 1, [...used, column]).map((sum) => sum.add(cost)),
  );
  return [...withFirst, ...totals(rest, left, used)];
}

function bestOf(costs: (number | null)[][], maximize: boolean, value: (cost: number) => Rational) {
  const rows = costs.map((row) => row.map((cost) => (cost === null ? null : value(cost))));
  const all = totals(rows, Math.min(rows.length, rows[0].length)).sort((one, other) => one.compare(other));
  return all.at(maximize ? -1 : 0);
}

function smallMatrix(random: Random, most: number, cost: () => number) {
  const forbidden = random.pick([0, 0.2, 0.6]);
  return matrix(random.int(1, most), random.int(1, most), () => (random.chance(forbidden) ? null : cost()));
}

test.each([1, 100])('equals enumeration, in steps of 1/%i', (tens) => {
  const random = new Random(tens);
  let infeasible = 0;
  for (let round = 0; round < 1000; round++) {
    const top = random.pick([1, 5, 1000, 1e13]);
    const costs = smallMatrix(random, 5, () => random.int(-top, top) / tens);
    const maximize = random.chance(0.5);
    const result = proved(costs, maximize, tens);
    const best = bestOf(costs, maximize, (cost) => new Rational(Math.round(cost * tens), tens));
    if (best === undefined) infeasible++;
    expect(result).toMatchObject(best ? { exact: best, rounding: 0 } : { status: 'infeasible' });
  }
  expect(infeasible).toBeGreaterThan(50);
});

test('misses the best by no more than its rounding, on doubles of every size', () => {
  const random = new Random(2);
  for (let round = 0; round < 400; round++) {
    const scales = times(2, () => 2 ** random.pick([-1070, -200, -90, 90, 130, 1000]));
    const costs = smallMatrix(random, 4, () => (Math.sqrt(random.fraction()) - 0.3) * random.pick(scales));
    const maximize = random.chance(0.5);
    const result = proved(costs, maximize);
    const best = bestOf(costs, maximize, bitValue);
    expect(result.status).toBe(best ? 'optimal' : 'infeasible');
    if (result.status !== 'optimal' || !best) continue;
    const chosen = result.columns.flatMap((column, row) => (column === null ? [] : (costs[row][column] ?? [])));
    expect(result.exact).toEqual(sumOf(chosen.map(bitValue)));
    const miss = result.exact.subtract(best).multiply(maximize ? -1 : 1);
    expect(miss.compare(bitValue(result.rounding))).toBeLessThanOrEqual(0);
  }
});

const SHAPES: Record<string, (random: Random, x: number[], y: number[]) => Entry> = {
  random: (random) => () => random.int(0, 1e6),
  'few distinct costs': (random) => () => random.int(0, 2),
  products: () => (row, column) => (row + 1) * (column + 1),
  'products of few values': (_, x, y) => (row, column) => (x[row] % 4) * (y[column] % 5),
  'sums with noise': (random, x, y) => (row, column) => x[row] + y[column] + random.int(0, 3),
  'points on a line': (_, x, y) => (row, column) => Math.abs(x[row] - y[column]),
  distances: (_, x, y) => (row, column) => Math.hypot(x[row] - x[column + 200], y[row] - y[column + 200]),
  'rank one, in doubles': (_, x, y) => (row, column) => Math.sqrt(x[row] * y[column]),
  'a band of products': () => (row, column) => (Math.abs(row - column) < 25 ? row * column : null),
  'a triangle': (random) => (row, column) => (row <= column ? random.int(0, 1e6) : null),
  'mostly forbidden': (random) => (row, column) => (random.chance(0.04) ? row * column : null),
  'products with a crowd': (_, x) => (row, column) => (row > 50 && column > x[0] % 70 ? null : row * column),
  'huge for never': (random) => (row, column) => (random.chance(0.8) ? 1e18 : Math.PI * row * column),
  'products near 2^53': () => (row, column) => 2 ** 38 * row * column + 1,
};

test.each(Object.keys(SHAPES))('proves its results on %s', (shape) => {
  const random = new Random(3, shape);
  for (let round = 0; round < 12; round++) {
    const height = random.int(20, 160);
    const width = random.pick([height, height, height + 1, random.int(20, 160)]);
    const [x, y] = times(2, () => times(400, () => random.int(1, 10_000)));
    proved(matrix(height, width, SHAPES[shape](random, x, y)), round % 3 === 0);
  }
});

test('pairs the least factors with the greatest', () => {
  const { columns, rounding } = solved(matrix(300, 300, (row, column) => (row + 1) * (column + 1)));
  expect({ columns, rounding }).toEqual({ columns: times(300, (row) => 299 - row), rounding: 0 });
});

test.each([1e6, 2e13])('ends the long price war of a triangle, and stays exact, with costs up to %d', (top) => {
  const random = new Random(4);
  const costs = matrix(400, 400, (row, column) => (row <= column ? random.int(0, top) : null));
  expect(solved(costs)).toMatchObject({ columns: times(400, (row) => row), rounding: 0 });
});

test('takes 0.1 and 0.2 as tenths, and their sum in doubles as a little more', () => {
  const { cost, exact, rounding } = solved(
    [
      [0.1, 0.2],
      [0.3, 0.2],
    ],
    false,
    10,
  );
  expect([cost, exact.toString(), rounding]).toEqual([0.3, '3/10', 0]);
  expect(solved([[0.1 + 0.2, 0.3]], false, 10)).toMatchObject({ cost: 0.3 });
  const sums = matrix(60, 60, (row, column) => 0.1 * row + 0.2 * column);
  expect(solved(sums).cost).toBeCloseTo(531, 9);
});

test('is exact when only one cost, far from any sample, has more places', () => {
  const costs = matrix(40, 40, (row, column) => (row === 1 && column === 38 ? 77.875 : (row + 1) * (column + 1)));
  expect(solved(costs, false, 1000)).toMatchObject({ cost: 11479.875, rounding: 0 });
});

test.each([1e9, 1e18, Number.MAX_SAFE_INTEGER, Number.MAX_VALUE])('loses no tiny cost beside an unused %d', (huge) => {
  const costs = [
    [huge, 2e-9, 1e-9],
    [3e-9, huge, 1e-9],
    [1e-9, 3e-9, huge],
  ];
  expect(assignment(costs)).toMatchObject({ columns: [1, 2, 0], cost: 4e-9, rounding: 0 });
  const withZeros = [
    [huge, 0, 1e-9],
    [3e-9, 0, 2e-9],
    [huge, 0, 4e-9],
  ];
  expect(assignment(withZeros)).toMatchObject({ columns: [2, 0, 1], cost: 4e-9, rounding: 0 });
});

test('says how much a huge cost that must be paid may hide', () => {
  const { exact, rounding } = solved([
    [1e30, 1e30],
    [1, 2],
  ]);
  expect(exact.subtract(bitValue(1e30).add(1)).toNumber()).toBeLessThanOrEqual(rounding);
  expect(rounding).toBeLessThan(1e17);
});

test('keeps totals past 2^53 exact', () => {
  const top = 2 ** 53 - 100;
  const { exact, rounding } = solved(matrix(7, 7, (row, column) => top + row * column));
  expect([exact.toString(), rounding]).toEqual([`${7n * BigInt(top) + 35n}/1`, 0]);
});

test('coarsens the grid when a chain of forbidden pairs takes the duals past 2^53', () => {
  const costs = matrix(50, 50, (row, column) => (column === row ? 1e15 + 1 : column === row - 1 ? 0 : null));
  expect(solved(costs.toReversed()).exact).toEqual(new Rational(50n * (10n ** 15n + 1n)));
});

test('takes empty, rectangular, typed and frozen matrices', () => {
  expect(solved([])).toMatchObject({ cost: 0, columns: [] });
  expect(solved([[], []])).toMatchObject({ cost: 0, columns: [null, null] });
  expect(solved([[3], [1], [2]]).columns).toEqual([null, 0, null]);
  expect(solved([Uint8Array.of(3, 1, 2), Float32Array.of(5, 0.5, 9)]).columns).toEqual([2, 1]);
  expect(solved(Object.freeze([Object.freeze([-0, 1])]), true).columns).toEqual([1]);
  expect(solved([[-0]], true)).toMatchObject({ cost: 0, duals: { rows: [0], columns: [0] } });
});

test('names the rows that are all forbidden, unless they can be spared', () => {
  expect(
    proved([
      [1, 2],
      [null, Infinity],
    ]),
  ).toEqual({ status: 'infeasible', shortage: { rows: [1], columns: [] } });
  expect(proved([[-Infinity], [null]], true)).toEqual({ status: 'infeasible', shortage: { rows: [], columns: [0] } });
  expect(
    solved([
      [null, null],
      [1, 2],
      [Infinity, null],
      [1, 3],
    ]).columns,
  ).toEqual([null, 1, null, 0]);
});

test.each([
  [null, {}, 'costs: expected a list of rows, found null'],
  [[1, 2], {}, 'costs[0]: expected a row (an array or a typed array), found 1'],
  [['12'], {}, 'costs[0]: expected a row'],
  [[[1, 2], [3]], {}, 'costs[1]: expected a length of 2, like the first row, found 1'],
  [[[1, Number.NaN]], {}, 'costs[0][1]: expected a finite number, or null or Infinity to forbid the pair, found NaN'],
  [[[1], [Number.NaN]], {}, 'costs[1][0]: expected a finite number'],
  [[[1], ['2']], {}, /^costs\[1\]\[0\]: .* found "2"$/],
  [[[0, 0, 0, 0, 0, undefined]], {}, /^costs\[0\]\[5\]: .* found nothing$/],
  [[BigInt64Array.of(1n)], {}, /found 1n$/],
  [[[-Infinity]], {}, /found -Infinity$/],
  [[[Infinity]], { maximize: true }, /or -Infinity to forbid the pair, found Infinity$/],
  [[[1]], true, 'options: expected an object'],
  [[[1]], { maximize: 'yes' }, 'maximize: expected true or false'],
  [[[1]], { maximise: true }, 'our name for it is "maximize"'],
  [[[1]], { minimize: false }, 'our name for it is "maximize"'],
])('refuses malformed input %#', (costs, options, message) => {
  const call = () => assignment(costs as never, options as never);
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});
