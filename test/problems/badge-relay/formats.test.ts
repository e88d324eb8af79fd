import { expect, test } from 'vitest';
import { draw, explain, parse, solve } from '../../../src/problems/badge-relay/index.js';
import { solvePlain } from '../../../src/problems/badge-relay/plain.js';
import { validate } from '../../../src/problems/badge-relay/testing/index.js';

const json = (query: object) => JSON.stringify({ times: [4, 5, 6], queries: [{}, query] });
const plain = (input: string) => Buffer.from(solvePlain(Buffer.from(input))).toString();

test.each([
  ['2 1\n4 5\n2 1 1 9 2\n', 'line 3, column 3: expected a last employee of at least 2, found 1'],
  ['2 1\n4 5\n1 2 9 1 2\n', 'line 3, column 7: expected a greatest time of at least 9, found 1'],
  ['2 1\n4 5\n1 3 1 9 2\n', "line 3, column 3: expected a query's last employee (a whole number from 1 to 2)"],
  ['1 1\n2000000001\n', "line 2, column 1: expected an employee's time (a whole number from 0 to 2000000000)"],
  ['1500001 1\n', 'line 1, column 1: expected the number of employees (a whole number from 1 to 1500000)'],
  ['1 1500001\n', 'line 1, column 3: expected the number of queries'],
  ['1 1500000\n4\n', 'expected 7500000 more numbers'],
  [json({ firstEmployee: 3 }), 'queries[1].firstEmployee: expected an employee from 0 to 2, found 3'],
  [json({ lastEmployee: 3 }), 'queries[1].lastEmployee: expected an employee from 0 to 2, found 3'],
  [json({ firstEmployee: 2, lastEmployee: 1 }), 'queries[1].lastEmployee: expected an employee from 2 to 2, found 1'],
  [json({ minTime: 5, maxTime: 4 }), 'queries[1].maxTime: expected a time of at least 5, found 4'],
  [json({ cap: -1 }), "queries[1].cap: expected a query's cap"],
])('refuses %j', (input, message) => {
  expect(() => parse(input)).toThrow(message);
});

test('is exact with the most employees at the greatest time', () => {
  const input = `1500000 1\n1999999999 1999999999 ${'2000000000 '.repeat(1_499_998)}\n1 1500000 0 2000000000 2000000000\n`;
  // Each of the 749,999 pairs takes one slow crossing and three quick ones, and a last quick one ends it.
  expect(plain(input)).toBe(`${749_999n * (2_000_000_000n + 3n * 1_999_999_999n) + 1_999_999_999n}\n`);
});

test('takes the most queries', () => {
  expect(plain(`4 1500000\n1 2 5 9\n${'1 4 1 9 4\n'.repeat(1_500_000)}`) === '16\n'.repeat(1_500_000)).toBe(true);
});

test('validate lists each breach with its line', () => {
  expect(validate('2 2\n0 5\n1 2 1 9 3\n1 2 1 1000000001 2\n').breaches.map(({ line }) => line)).toEqual([2, 3, 4]);
});

test('explain and draw show the chosen query', async () => {
  const [instance] = parse(json({ minTime: 5 }));
  const solution = solve(instance);
  expect(explain(instance, solution)).toContain('In all: 15 minutes, in 3 crossings.');
  expect(explain(instance, solution, { query: 1 })).toContain('In all: 6 minutes, in 1 crossing.');
  expect(await draw(instance, solution, { query: 1 })).toContain('6 minutes for 2 employees');
});
