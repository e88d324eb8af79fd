import { expect, test } from 'vitest';
import { type Instance, verify } from '../../../src/problems/circuits/index.js';

const instance: Instance = {
  grid: ['C..', '../', '...'],
  lists: [[], [2], []],
  rowShares: [1, 1, 0.4],
  columnShares: [1, 0.333, 1],
};

function check(slots: number[][], value = slots.length, chip = instance) {
  const added = slots.map(([row, column]) => ({ row, column }));
  return verify(chip, { status: 'optimal', value, plan: { added } });
}

test('accepts a legal plan, with a list and a share met exactly', () => {
  expect(
    check([
      [0, 2],
      [1, 0],
      [2, 0],
      [2, 1],
    ]),
  ).toMatchObject({ ok: true, established: 'legal' });
});

test.each([
  ['slot', () => check([[3, 0]])],
  ['slot', () => check([[0, -1]])],
  ['slot', () => check([[2 ** 53 - 1, 0]])],
  ['open', () => check([[0, 0]])],
  ['open', () => check([[1, 2]])],
  [
    'once',
    () =>
      check([
        [0, 2],
        [0, 2],
      ]),
  ],
  ['list', () => check([[1, 0]])],
  ['list', () => check([], 0, { ...instance, emptyList: 'zero' })],
  ['row-share', () => check([[2, 0]])],
  [
    'column-share',
    () =>
      check([
        [0, 1],
        [0, 2],
      ]),
  ],
  ['value', () => check([[0, 2]], 2)],
  ['format', () => check([[0, 0.5]])],
])('names the broken rule: %s', (rule, run) => {
  expect(run()).toMatchObject({ ok: false, rule });
});
