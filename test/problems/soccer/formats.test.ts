import { expect, test } from 'vitest';
import { parse, solve, verify } from '../../../src/problems/soccer/index.js';
import { solvePlain } from '../../../src/problems/soccer/plain.js';
import { validate } from '../../../src/problems/soccer/testing/validate.js';

const json = (changes: object) => JSON.stringify({ ...parse('3 4\n1 1 1\n2\n0 0\n3 4\n')[0], ...changes });
const origin = { south: 0, east: 0 };

test.each([
  ['3 4\n1 1 1\n2\n0 0\n4 4\n', "line 5, column 1: expected a player's metres south (a whole number from 0 to 3)"],
  ['3 4\n1 1 1\n1\n0 0\n', 'line 3, column 1: expected the number of players (a whole number from 2 to 2000000)'],
  ['3 4\n1 1 1\n2000001\n', 'line 3, column 1: expected the number of players'],
  ['3 4\n1 1 1\n2000000\n0 0\n', 'expected 4000000 more numbers'],
  ['3 4\n1 1 100000000001\n', 'line 2, column 5: expected the cost of a step'],
  ['10001 1\n', 'line 1, column 1: expected the height of the field (a whole number from 1 to 10000)'],
  ['1999 2500\n', 'line 1, column 6: expected a field of at most 5000000 points, found 2000 × 2501 = 5002000'],
  [json({ height: 1999, width: 2500 }), 'width: expected a field of at most 5000000 points'],
  [json({ players: [origin, { south: 4, east: 0 }] }), "players[1].south: expected a player's metres south"],
  [json({ players: [{ south: 3, east: 5 }, origin] }), 'players[0].east: expected'],
  [json({ kickCost: -1 }), 'kickCost: expected the fixed cost of a kick'],
])('refuses %j', (input, message) => {
  expect(() => parse(input)).toThrow(message);
});

test('is exact on the largest and the longest field, at the greatest costs', () => {
  for (const [height, width] of [
    [1999, 2499],
    [10_000, 498],
  ]) {
    const [instance] = parse(`${height} ${width}\n99999999997 5 100000000000\n2\n0 0\n${height} ${width}\n`);
    const solution = solve(instance);
    expect(solution.value).toBe(1e11 * (height + width) - 3 * Math.max(height, width) + 5);
    expect(verify(instance, solution).ok).toBe(true);
  }
});

test('takes the most players', () => {
  expect(solvePlain(Buffer.from(`5 5\n1 2 9\n2000000\n0 0\n${'0 5\n'.repeat(1_999_998)}5 5\n`))).toBe('14\n');
});

test('validate lists each breach with its line, and names the subtasks', () => {
  expect(validate('501 4\n0 1000000001 1\n2\n1 1\n1 1\n').breaches.map(({ line }) => line)).toEqual([1, 2, 5]);
  expect(validate('3 4\n0 1 1\n2\n0 0\n3 4\n').subtasks).toEqual(['1', '2', '3']);
  expect(validate('3 4\n1 1 1\n3\n0 0\n0 0\n3 4\n').subtasks).toEqual(['3']);
});
