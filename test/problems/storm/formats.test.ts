import { expect, test } from 'vitest';
import { times } from '../../../src/problems/common/testing.js';
import { parse } from '../../../src/problems/storm/index.js';
import { solvePlain } from '../../../src/problems/storm/plain.js';
import * as testing from '../../../src/problems/storm/testing/index.js';

const json = (street: object, rest: object = {}) =>
  JSON.stringify({ readings: [1, 2], streets: [{ from: 0, to: 1, effect: 0, ...street }], maxStreets: 1, ...rest });

test.each([
  ['1\n2 1 1\n1 2\n1 3 0\n', 'line 4, column 3: expected a crossing (a whole number from 1 to 2), found "3"'],
  ['1\n2 2 1\n1 2\n1 2 0\n2 2 0\n', 'line 5, column 3: expected a street between two crossings, found 2 at both ends'],
  ['1\n2 1 1\n1 1000000001\n1 2 0\n', 'line 3, column 3: expected a reading (a whole number from 0 to 1000000000)'],
  ['1\n2 1 1\n1 2\n1 2 1000000001\n', "line 4, column 5: expected a street's effect"],
  ['1\n2 1 1000000001\n1 2\n1 2 0\n', 'line 2, column 5: expected the most streets to choose'],
  ['1\n6000001 1 1\n', 'line 2, column 1: expected the number of crossings (a whole number from 1 to 6000000)'],
  ['1\n2 6000001 1\n', 'line 2, column 3: expected the number of streets (a whole number from 0 to 6000000)'],
  ['100001\n', 'line 1, column 1: expected the number of cases'],
  ['1\n2 6000000 1\n1 2\n', 'line 2, column 3: expected 18000000 more numbers'],
  [json({ from: 2 }), 'streets[0].from: expected a crossing (a whole number from 0 to 1), found 2'],
  [json({ to: 2 }), 'streets[0].to: expected a crossing (a whole number from 0 to 1), found 2'],
  [json({ to: 0 }), 'streets[0].to: expected a street between two crossings, found 0 at both ends'],
  [json({ effect: -1 }), "streets[0].effect: expected a street's effect"],
  [json({}, { readings: [1, 2.5] }), 'readings[1]: expected a reading'],
  [json({}, { maxStreets: undefined }), 'maxStreets: this field is missing'],
])('refuses %j', (input, message) => {
  expect(() => parse(input)).toThrow(message);
});

test('solves the most crossings and streets that it accepts', () => {
  const most = 6_000_000;
  const input = `1\n${most} ${most} 2\n${'1 '.repeat(most - 1)}1000000000\n${'1 2 1\n'.repeat(most - 1)}3 ${most} 7\n`;
  expect(solvePlain(Buffer.from(input))).toBe('999999995\n');
});

test('validate holds the whole file to the budget', () => {
  const cases = (maxStreets: number, crossings: number) =>
    `2\n${`${crossings} 1 ${maxStreets}\n${'0 '.repeat(crossings)}\n1 2 0\n`.repeat(2)}`;
  expect(testing.validate(cases(5, 15_624))).toMatchObject({ breaches: [], subtasks: ['low-k', 'full'] });
  expect(testing.validate(cases(10, 2))).toMatchObject({ breaches: [], subtasks: ['small', 'full'] });
  expect(testing.validate(cases(5, 15_625)).breaches).toEqual([
    { line: 5, message: "this case's 2^5 * 15626 takes the sum of 2^K (N + M) past 1000000" },
  ]);
  expect(testing.validate('1\n2 0 0\n1 100000001\n').breaches.map(({ line }) => line)).toEqual([2, 2, 3]);
});

test('validate checks the bound on the answer by solving', () => {
  const streets = times(11, (pair) => ({ from: 2 * pair, to: 2 * pair + 1, effect: 0 }));
  const breaches = (last: number) =>
    testing.validate(testing.write([{ readings: [...times(20, () => 1e8), 0, last], streets, maxStreets: 11 }]))
      .breaches;
  expect(breaches(0)).toEqual([]);
  expect(breaches(1)).toEqual([{ line: 2, message: "this case's answer is 2000000001, more than 2000000000" }]);
});
