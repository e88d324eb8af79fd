import { expect, test } from 'vitest';
import { type Instance, parse, solve } from '../../../src/problems/expedition/index.js';
import { validate } from '../../../src/problems/expedition/testing/validate.js';

const onePath: Instance = { points: 2, squads: 2, start: 0, goal: 1, paths: [{ from: 0, to: 1, value: 5 }] };

test.each([
  ['2 1 1 3 2', 'line 1, column 7: expected the start (a whole number from 1 to 2), found "3"'],
  ['2 1 1 1 2\n1 0 5\n0', 'line 2, column 3: expected a point'],
  ['2 1 1 1 2\n1 2 1000000001\n0', 'line 2, column 5: expected the value of a path'],
  ['2 1 1 1 2\n1 2 5\n2 1 1', 'line 3, column 1: expected the number of banned squads (a whole number from 0 to 1)'],
  ['2 1 2 1 2\n1 2 5\n1 3', 'line 3, column 3: expected a squad'],
  ['1000001 0 1 1 1', 'line 1, column 1: expected the number of points'],
  ['2 1000001 1 1 1', 'line 1, column 3: expected the number of paths'],
  ['2 1000000 1 1 1', 'expected 4000000 more numbers'],
  ['2 0 100001 1 1', 'line 1, column 5: expected the number of squads'],
  ['1000000 0 101 1 1', 'from 1 to 100) for a map of this size, found "101"'],
])('the text %j is refused', (text, message) => {
  expect(() => parse(text)).toThrow(message);
});

test.each([
  [{ goal: 2 }, 'goal: expected a point (a whole number from 0 to 1), found 2'],
  [{ points: 1_000_000, squads: 101 }, 'squads: expected the number of squads (a whole number from 1 to 100)'],
  [{ paths: [{ from: -1, to: 1, value: 5 }] }, 'paths[0].from: expected a point'],
  [{ paths: [{ from: 0, to: 1, value: 5, toll: 1 }] }, 'paths[0].toll: no such field is known'],
  [{ paths: [{ from: 0, to: 1 }] }, 'paths[0].value: this field is missing'],
  [{ paths: [{ from: 0, to: 1, value: 0.5 }] }, 'paths[0].value: expected the value of a path'],
  [{ paths: [{ from: 0, to: 1, value: 5, banned: [0, 2] }] }, 'paths[0].banned[1]: expected a squad'],
  [{ paths: [{ from: 0, to: 1, value: 5, banned: 1 }] }, 'paths[0].banned: expected a list, found 1'],
  [{ paths: [{ from: 0, to: 1, value: 5, banned: [0], toll: 1 }] }, 'paths[0].toll: no such field is known'],
  [{ paths: [{ from: 0, to: 2, value: 5 }] }, 'paths[0].to: expected a point (a whole number from 0 to 1), found 2'],
  [{ paths: 3 }, 'paths: expected a list, found 3'],
])('the fields %j are refused', async (fields, message) => {
  await expect(solve({ ...onePath, ...fields } as Instance)).rejects.toThrow(message);
});

test('bans are given back as they were written', () => {
  expect(parse('2 2 3 1 2\n1 2 5\n3 3 1 3\n2 1 -4\n0')[0].paths).toStrictEqual([
    { from: 0, to: 1, value: 5, banned: [2, 0, 2] },
    { from: 1, to: 0, value: -4 },
  ]);
});

test('bad options are refused', async () => {
  await expect(solve(onePath, { timeLimit: Number.NaN })).rejects.toThrow('timeLimit');
  await expect(solve(onePath, { timeLimit: -1 })).rejects.toThrow('timeLimit');
  await expect(solve(onePath, { seed: 0.5 })).rejects.toThrow('seed');
});

test('sizes on the limits are solved', async () => {
  expect(await solve({ ...onePath, points: 1_000_000, squads: 100 })).toMatchObject({ status: 'optimal', value: 5 });
  expect(await solve({ ...onePath, squads: 100_000 })).toMatchObject({ status: 'optimal', value: 5 });
});

test('walks that cannot be short enough are refused', async () => {
  const paths = Array.from({ length: 101 }, (_, from) => ({ from, to: from + 1, value: 0 }));
  await expect(solve({ points: 102, squads: 100_000, start: 0, goal: 101, paths })).rejects.toThrow('10000000 steps');
});

test('validate lists repeated bans and squads that cannot finish', () => {
  expect(validate('2 1 3 1 2\n1 2 5\n2 3 3\n').breaches).toEqual([
    { line: 1, message: 'every squad must be able to reach the goal, but squad 3 cannot' },
    { line: 3, message: 'squad 3 is banned twice from one path' },
  ]);
});
