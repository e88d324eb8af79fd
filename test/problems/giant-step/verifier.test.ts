import { expect, test } from 'vitest';
import { verify } from '../../../src/problems/giant-step/index.js';

function check(value: number[], ...landings: number[]) {
  return verify({ school: 8, potholes: [1, 3], steps: [2, 4, 3] }, { status: 'optimal', value, plan: { landings } });
}

test('accepts any legal walk', () => {
  expect(check([0, 2, 1], 2, 5, 8)).toEqual({ ok: true, established: 'legal', message: 'legal: 2 × 3 m and 1 × 2 m' });
});

test.each([
  ['step', () => check([0, 0, 0], 8)],
  ['step', () => check([2, 0, 0], 0, 4, 8)],
  ['step', () => check([2, 0, 0], 4, 2, 6, 8)],
  ['step', () => check([2, 0, 0], 2 ** 32 + 4, 8)],
  ['pothole', () => check([0, 2, 1], 3, 6, 8)],
  ['school', () => check([0, 0, 0])],
  ['school', () => check([1, 0, 1], 4, 6)],
  ['school', () => check([3, 0, 0], 4, 8, 12)],
  ['value', () => check([2, 0, 1], 4, 8)],
  ['value', () => check([2, 0], 4, 8)],
  ['value', () => check([2, 0, 0, 0], 4, 8)],
  ['format', () => check([2, 0, 0], 4.5, 8)],
])('names the broken rule: %s', (rule, run) => {
  expect(run()).toMatchObject({ ok: false, rule });
});
