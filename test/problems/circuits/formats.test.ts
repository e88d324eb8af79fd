import { expect, test } from 'vitest';
import { draw, explain, type Instance, parse, solve, verify } from '../../../src/problems/circuits/index.js';
import { problem } from '../../../src/problems/circuits/problem.js';
import * as testing from '../../../src/problems/circuits/testing/index.js';
import { readModels, solveEach } from '../../../src/problems/common/models.js';

const chip = { grid: ['..', './'], lists: [[], [0]], rowShares: [1, 1], columnShares: [1, 1] };
const json = (changes: object) => JSON.stringify({ ...chip, ...changes });

function openChip(size: number): Instance {
  const lines = Array.from({ length: size }, (_, line) => line);
  const shares = lines.map(() => 0.005);
  const grid = lines.map(() => '.'.repeat(size));
  return { grid, lists: lines.map((line) => [line]), rowShares: shares, columnShares: shares };
}

test.each([
  ['2\n..\n.x\n', 'line 3, column 1: expected a row of length 2, made of ".", "/" and "C", found ".x"'],
  ['2\n...\n..\n', 'line 2, column 1: expected a row of length 2'],
  ['2\n..\n..\n3 1 2 1\n', 'line 4, column 1: expected the length of a list (a whole number from 0 to 2)'],
  ['2\n..\n..\n1 3\n', 'line 4, column 3: expected a column (a whole number from 1 to 2), found "3"'],
  ['2\n..\n..\n2 1 1\n', 'line 4, column 5: expected a column that is not yet in this list'],
  ...['1.001', '0.1234', '-0.5', '.', '1e-1', '0.5.1'].map((share) => [
    `1\n.\n0\n${share}\n1\n`,
    'line 4, column 1: expected a share (a number from 0 to 1 with at most three decimals)',
  ]),
  ['201\n', 'expected the size of the chip (a whole number from 1 to 200), found "201"'],
  [JSON.stringify(openChip(201)), 'grid: expected the size of the chip (a whole number from 1 to 200), found 201'],
  [json({ grid: ['..', '.'] }), 'grid[1]: expected a row of length 2'],
  [json({ lists: [[]] }), 'lists: expected as many entries as the grid has rows (2), found 1'],
  [json({ lists: [[], [2]] }), 'lists[1][0]: expected a column (a whole number from 0 to 1), found 2'],
  [json({ lists: [[1, 1], []] }), 'lists[0][1]: expected a column that is not yet in this list'],
  [json({ rowShares: [1, 0.3333] }), 'rowShares[1]: expected a share'],
  [json({ columnShares: [30, 1] }), 'columnShares[0]: expected a share'],
  [json({ emptyList: 'no' }), 'emptyList: expected "none" or "zero"'],
])('refuses bad input %#', (input, message) => {
  expect(() => parse(input)).toThrow(message);
});

test('reads a share however it is written', () => {
  const [{ rowShares, columnShares }] = parse('3 ... ... ... 0 0 0  0,29 .5 1.  0.036000 0 1,0');
  expect([...rowShares, ...columnShares]).toEqual([0.29, 0.5, 1, 0.036, 0, 1]);
});

test.each([
  [undefined, 'zero', 1],
  ['zero', 'none', 3],
  ['zero', undefined, 1],
])('a chip that reads an empty list as %s, under the setting %s, gains %i', async (emptyList, choice, value) => {
  const chips = await readModels(problem, json({ emptyList }), choice ? { 'empty-list': choice } : {});
  expect(await solveEach(problem, structuredClone(chips))).toMatchObject([{ value }]);
});

test('refuses a time limit that is no number of seconds', async () => {
  await expect(solve(chip, { timeLimit: Number.NaN })).rejects.toThrow('timeLimit: expected 0 or more seconds');
});

test('solves, explains and draws the largest chip', async () => {
  const [instance] = parse(testing.write([openChip(200)]));
  const solution = await solve(instance);
  expect(solution).toMatchObject({ status: 'optimal', value: 40_000 });
  expect(verify(instance, solution).ok).toBe(true);
  expect(explain(instance, solution).split('\n').length).toBeLessThan(60);
  expect((await draw(instance, solution)).length).toBeLessThan(2_000_000);
});

test('validate holds the size to the contest, and names the subtasks', () => {
  expect(testing.validate(testing.write([openChip(41)])).breaches).toEqual([
    { line: 1, message: 'expected the size of the chip (a whole number from 1 to 40), found 41' },
  ]);
  expect(testing.validate('1 . 0 1 1').subtasks).toEqual(['small', 'bare', 'no-lists', 'general']);
  expect(testing.validate(testing.samples[0]).subtasks).toEqual(['own-column', 'general']);
});
