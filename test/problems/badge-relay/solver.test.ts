import fc from 'fast-check';
import { expect, test } from 'vitest';
import { crossings, format, type Instance, parse, solve, verify } from '../../../src/problems/badge-relay/index.js';
import * as testing from '../../../src/problems/badge-relay/testing/index.js';
import { generateInput } from '../../../src/problems/common/testing.js';
import { fixtures, loadProgram } from '../../support/fixtures.js';
import { forAll } from '../../support/property.js';
import { leastMinutes, selectedTimes } from './oracle.js';

function facilities(mostEmployees: number, mostQueries: number, slowest: number[]) {
  const ends = (max: number) =>
    fc.oneof(
      fc.constant([0, max]),
      fc.tuple(fc.nat(max), fc.nat(max)).map((pair) => pair.toSorted((a, b) => a - b)),
    );
  return fc.constantFrom(...slowest).chain((top) =>
    fc.array(fc.nat(top), { minLength: 1, maxLength: mostEmployees, size: 'max' }).chain((times) => {
      const query = fc
        .tuple(ends(times.length - 1), ends(top), fc.nat(2 * times.length))
        .map(([[firstEmployee, lastEmployee], [minTime, maxTime], cap]) => ({
          firstEmployee,
          lastEmployee,
          minTime,
          maxTime,
          cap,
        }));
      const queries = fc.array(query, { minLength: 1, maxLength: mostQueries, size: 'max' });
      return fc.record({ times: fc.constant(times), queries });
    }),
  );
}

function valueOf(instance: Instance) {
  const solution = solve(instance);
  const { length } = instance.queries;
  expect(verify(instance, solution)).toMatchObject({
    ok: true,
    message: expect.stringContaining(`${length} of ${length}`),
  });
  return solution.value;
}

test('answers the samples', () => {
  expect(format(testing.samples.flatMap(parse).map(solve))).toBe('6\n2\n0\n17\n5\n17\n16\n');
});

test('equals a search over all crossings', () =>
  forAll(
    facilities(8, 4, [3, 12, 60, 2e9]),
    (instance) => {
      const expected = instance.queries.map((query) => leastMinutes(selectedTimes(instance.times, query)));
      expect(valueOf(instance)).toEqual(expected);
    },
    400,
  ));

test('agrees with a plain program across many bands and blocks', async () => {
  const program = loadProgram(fixtures('badge-relay').right);
  const compare = (instance: Instance) =>
    expect(`${valueOf(instance).join('\n')}\n`).toBe(program(testing.write([instance])));
  await forAll(facilities(150, 60, [5, 300, 2e9]), compare, 100);
  for (const kind of testing.kinds.filter(({ tier }) => tier === 'middle')) {
    for (const seed of [3, 4, 5]) compare(parse(generateInput(testing, kind, seed))[0]);
  }
});

test('keeps its totals when the staff is reversed or a query asked alone, and scales with the times', () =>
  forAll(
    facilities(70, 20, [5, 300]),
    ({ times, queries }) => {
      const totals = valueOf({ times, queries });
      const last = times.length - 1;
      const mirrored = queries.map((query) => ({
        ...query,
        firstEmployee: last - query.lastEmployee,
        lastEmployee: last - query.firstEmployee,
      }));
      expect(valueOf({ times: times.toReversed(), queries: mirrored })).toEqual(totals);
      expect(valueOf({ times, queries: [queries[0]] })).toEqual([totals[0]]);
      const stretch = (minutes: number) => minutes * 6_666_666;
      const stretched = queries.map((query) => ({
        ...query,
        minTime: stretch(query.minTime),
        maxTime: stretch(query.maxTime),
      }));
      expect(valueOf({ times: times.map(stretch), queries: stretched })).toEqual(totals.map(stretch));
    },
    100,
  ));

test('spells out the crossings of one query, and keeps the first of equal times', () => {
  const instance = { times: [5, 1, 10, 2, 10], queries: [{ cap: 4 }, { minTime: 11 }, { minTime: 10, cap: 1 }] };
  const solution = solve(instance);
  expect(crossings(instance, solution, 0)).toEqual([
    { employees: [1, 3], to: 'right', minutes: 2 },
    { employees: [1], to: 'left', minutes: 1 },
    { employees: [0, 2], to: 'right', minutes: 10 },
    { employees: [3], to: 'left', minutes: 2 },
    { employees: [1, 3], to: 'right', minutes: 2 },
  ]);
  expect(crossings(instance, solution, 1)).toEqual([]);
  expect(crossings(instance, solution, 2)).toEqual([{ employees: [2], to: 'right', minutes: 10 }]);
  expect(() => crossings(instance, solution, 3)).toThrow(
    "query: expected a query's index (a whole number from 0 to 2)",
  );
});

test('writes totals of every length', () => {
  const value = [0, 9, 99_999_999, 1e8, 100_000_007, 5_999_999_999_999_999, 6e15];
  expect(format([{ status: 'optimal', value, plan: { relays: [] } }])).toBe(`${value.join('\n')}\n`);
});
