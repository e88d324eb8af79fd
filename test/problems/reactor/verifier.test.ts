import { expect, test } from 'vitest';
import { parse, verify } from '../../../src/problems/reactor/index.js';

const [instance] = parse('3\n2 3 1\n4 1 0\n1 2\n2 3\n');

function check(value: number, ...rows: number[][]) {
  const firings = rows.map(([block, payment]) => ({ block, payment }));
  return verify(instance, { status: 'optimal', value, plan: { firings } });
}

test('accepts any order that is paid for exactly, also where a charged block waits', () => {
  expect(check(2, [0, 2], [1, 0], [2, 0])).toMatchObject({ ok: true, established: 'legal' });
  expect(check(3, [0, 2], [2, 1], [1, 0])).toMatchObject({ ok: true, established: 'legal' });
});

test.each([
  ['block', () => check(2, [0, 2], [1, 0], [3, 0])],
  ['block', () => check(2, [-1, 2])],
  ['block', () => check(2, [2 ** 40, 2])],
  ['once', () => check(2, [0, 2], [1, 0], [1, 0])],
  ['all', () => check(2, [0, 2], [1, 0])],
  ['payment', () => check(1, [0, 1], [1, 0], [2, 0])],
  ['payment', () => check(3, [0, 3], [1, 0], [2, 0])],
  ['payment', () => check(1, [0, 2], [1, -1], [2, 0])],
  ['value', () => check(1, [0, 2], [1, 0], [2, 0])],
  ['format', () => check(2, [0, 0.5])],
])('names the broken rule: %s', (rule, run) => {
  expect(run()).toMatchObject({ ok: false, rule });
});
