import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Rational } from '../../../../src/engines/rational.js';
import { format, type Instance, parse, solve, verify } from '../../../../src/problems/brewery/index.js';
import * as testing from '../../../../src/problems/brewery/testing/index.js';
import { times } from '../../../../src/problems/common/testing.js';
import { Random } from '../../../../src/structures/random.js';
import { forAll } from '../../../support/property.js';
import { instanceOf } from '../instances.js';
import { bestValue } from '../oracle.js';

function instances(mostBreweries: number, mostStores: number, largest: number) {
  const value = fc.oneof(fc.nat(2), fc.nat(largest));
  const capacity = fc.oneof(fc.nat(4), fc.integer({ min: 1, max: largest }));
  return fc.array(capacity, { minLength: 1, maxLength: mostStores, size: 'max' }).chain((rooms) => {
    const reached = fc.subarray([...rooms.keys()], { maxLength: Math.min(3, rooms.length) });
    const brewery = fc.tuple(value, value, capacity, reached).map((row) => row.flat());
    return fc
      .array(brewery, { minLength: 1, maxLength: mostBreweries, size: 'max' })
      .map((rows) => instanceOf(rows, rooms));
  });
}

function provedValue(instance: Instance) {
  const solution = solve(instance, { proof: true });
  expect(verify(instance, solution)).toMatchObject({ ok: true, established: 'optimal' });
  expect(solution.plan.shipments.length).toBeLessThan(instance.breweries.length + instance.stores.length);
  return solution.value;
}

test('answers the sample, and adds a proof only when asked', () => {
  const solution = solve(parse(testing.samples[0])[0]);
  expect(format([solution])).toBe('8\n42/1\n');
  expect(solution).not.toHaveProperty('proof');
});

test.each([
  [3, 4, 500],
  [3, 3000, 150],
  [4, 6, 25],
])('equals brute force for %i breweries and values up to %i', (breweries, largest, runs) =>
  forAll(
    instances(breweries, 3, largest),
    (instance) => expect(provedValue(instance)).toEqual(bestValue(instance)),
    runs,
  ),
);

test.each([3, 20, 3000])('proves itself on 30 breweries with values up to %i', (largest) =>
  forAll(instances(30, 15, largest), (instance) => void provedValue(instance), 200),
);

test.each(testing.kinds.filter(({ tier }) => tier !== 'tiny'))('proves itself on $name', (kind) => {
  expect(provedValue(kind.make(new Random(1))[0]).litres).toBeGreaterThan(0);
});

test('order, a second copy, useless parts and a tax on each litre change the value as they must', () =>
  forAll(instances(12, 8, 40), (instance) => {
    const { breweries, stores, paths } = instance;
    const { litres, cost } = solve(instance).value;
    const mirrored = paths.map((path) => ({
      brewery: breweries.length - 1 - path.brewery,
      store: stores.length - 1 - path.store,
    }));
    expect(solve({ breweries: breweries.toReversed(), stores: stores.toReversed(), paths: mirrored }).value).toEqual({
      litres,
      cost,
    });
    const copied = paths.map(({ brewery, store }) => ({
      brewery: brewery + breweries.length,
      store: store + stores.length,
    }));
    const twice = { breweries: [...breweries, ...breweries], stores: [...stores, ...stores] };
    expect(solve({ ...twice, paths }).value).toEqual({ litres, cost });
    expect(solve({ ...twice, paths: [...paths, ...copied] }).value).toEqual({
      litres: 2 * litres,
      cost: Rational.parse(cost).multiply(2).toString(),
    });
    const taxed = breweries.map((brewery) => ({ ...brewery, linearCost: brewery.linearCost + 7 }));
    expect(solve({ ...instance, breweries: taxed }).value).toEqual({
      litres,
      cost: Rational.parse(cost)
        .add(7 * litres)
        .toString(),
    });
  }));

test('a linear brewery at exactly the price does not displace a cheaper one', () => {
  expect(
    provedValue(
      instanceOf(
        [
          [0, 4, 9, 0, 1],
          [1, 0, 9, 0],
          [0, 1, 1, 1],
        ],
        [3, 2],
      ),
    ),
  ).toEqual({ litres: 5, cost: '13/1' });
});

test('parts prices that differ by one part in ten million', () => {
  // Two breweries with quadratic costs p and q fill one litre at the price 2pq / (p + q), and a cost of half that.
  const pairs = [
    [2999, 2997],
    [2998, 2998],
    [3000, 2996],
  ];
  const rows = [
    [2999, 0, 1e6, 0],
    [2997, 0, 1e6, 0, 2],
    [2998, 0, 1e6, 1],
    [2998, 0, 1e6, 1, 0],
    [3000, 0, 1e6, 2],
    [2996, 0, 1e6, 2],
  ];
  const cost = pairs.reduce((sum, [one, other]) => sum.add(new Rational(one * other, one + other)), new Rational(0));
  expect(provedValue(instanceOf(rows, [1, 1, 1]))).toEqual({ litres: 3, cost: cost.toString() });
});

test('proves itself with every count and value on its limit', () => {
  const random = new Random(1);
  const rows = times(1000, (brewery) => [
    3000 - (brewery % 40),
    brewery === 0 ? 1e6 : random.int(0, 1e6),
    1e6,
    ...random.distinct(100, 0, 999),
  ]);
  expect(
    provedValue(
      instanceOf(
        rows,
        times(1000, (store) => (store % 2) * 1e6),
      ),
    ).litres,
  ).toBe(5e8);
});
