import { expect, test } from 'vitest';
import { draw, explain, game, parse, solve } from '../../../src/problems/cat-and-mouse/index.js';
import { solvePlain } from '../../../src/problems/cat-and-mouse/plain.js';
import { validate } from '../../../src/problems/cat-and-mouse/testing/validate.js';

const json = (cat: object, rest: object = {}) =>
  JSON.stringify({ length: 5, health: 1, cats: [{ from: 0, to: 5, time: 0, cost: 1, ...cat }], ...rest });

test.each([
  ['1\n1 5 1\n0 6 0 1\n', 'line 3, column 3: expected the place where a cat vanishes (a whole number from 0 to 5)'],
  ['1\n1 0 1\n0 0 0 1\n', 'line 2, column 3: expected the length of the line'],
  ['1\n1 5 0\n0 5 0 1\n', "line 2, column 5: expected Jerry's health"],
  ['1\n1 5 1\n0 5 0 1000000001\n', 'line 3, column 7: expected the cost of a cat'],
  ['1\n1000001 5 1\n', 'line 2, column 1: expected the number of cats (a whole number from 0 to 1000000)'],
  ['1\n21 5 1000000\n', 'line 2, column 6: expected a health of at most 952380 for 21 cats'],
  [json({ from: 6 }), 'cats[0].from: expected the place where a cat appears (a whole number from 0 to 5), found 6'],
  [json({ to: 6 }), 'cats[0].to: expected the place where a cat vanishes (a whole number from 0 to 5), found 6'],
  [json({ time: 0.5 }), 'cats[0].time: expected the time when a cat appears'],
  [json({}, { k: 1 }), 'k: no such field is known'],
])('refuses %j', (input, message) => {
  expect(() => parse(input)).toThrow(message);
});

test('game names the faulty argument', () => {
  expect(() => game(2, 5, 1, [0, 0], [5], [0, 0], [1, 1])).toThrow(
    'b: expected as many numbers as n, which is 2, found 1',
  );
  expect(() => game(1, 5, 1, [6], [5], [0], [1])).toThrow('a[0]: expected the place where a cat appears');
  expect(() => game(1, 5, 0, [0], [5], [0], [1])).toThrow("k: expected Jerry's health");
});

test('solves the most cats at the highest cost exactly, and the most work', () => {
  const count = 1_000_000;
  const rows = Array.from({ length: count }, (_, cat) => `${cat} ${cat + 1} ${cat} ${1e9 - (cat === 7 ? 1 : 0)}\n`);
  expect(solvePlain(Buffer.from(`1\n${count} ${count} 1\n${rows.join('')}`))).toBe('999999999999999\n');
  expect(solvePlain(Buffer.from(`1\n20 5 1000000\n${'0 5 0 1\n'.repeat(20)}`))).toBe('-1\n');
});

test('validate lists each breach with its line, and the subtasks', () => {
  expect(validate('1\n1 5 11\n0 6 0 1\n').breaches.map(({ line }) => line)).toEqual([2, 3]);
  const fullCase = `50000 1 10\n${'0 1 0 0\n'.repeat(50_000)}`;
  expect(validate(`3\n${fullCase}${fullCase}1 1 1\n0 1 0 0\n`).breaches).toEqual([
    { line: 100_004, message: 'cats times health adds up to 1000001 by this case, more than 1000000' },
  ]);
  expect(validate('1\n1 5 1\n5 0 0 0\n').subtasks).toEqual(['1', '3', '4', '5', '6', '7', '8']);
  expect(validate('1\n1 5 2\n0 5 0 1\n').subtasks).toEqual(['7', '8']);
});

test('an instance with no cats is told and drawn', async () => {
  const instance = { length: 1, health: 1, cats: [] };
  expect(explain(instance, solve(instance))).toContain('the cats make no wall');
  expect(await draw(instance, solve(instance))).not.toMatch(/NaN|Infinity/);
});
