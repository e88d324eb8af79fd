import { expect, test } from 'vitest';
import { type Instance, verify } from '../../../src/problems/parenting/index.js';

const instance: Instance = {
  carers: [{ activities: [{ start: '23:00', end: '01:00' }] }, { activities: [{ start: 840, end: 900 }] }],
};

function check(value: number, ...rows: number[][]) {
  const shifts = rows.map(([carer, start, end]) => ({ carer, start, end }));
  return verify(instance, { status: 'optimal', value, plan: { shifts } });
}

test('accepts a legal rota, and counts a handover at midnight once', () => {
  expect(check(2, [1, 0, 300], [0, 300, 1020], [1, 1020, 1440])).toMatchObject({ ok: true, established: 'legal' });
  const free: Instance = { carers: [{ activities: [] }, { activities: [] }] };
  const shifts = [0, 1].map((carer) => ({ carer, start: 720 * carer, end: 720 * (carer + 1) }));
  expect(verify(free, { status: 'optimal', value: 2, plan: { shifts } }).ok).toBe(true);
});

test.each([
  ['carer', () => check(2, [2, 0, 1440])],
  ['cover', () => check(2)],
  ['cover', () => check(2, [1, 0, 300], [0, 301, 1021], [1, 1021, 1440])],
  ['cover', () => check(2, [1, 0, 300], [0, 300, 1020], [1, 1020, 1439])],
  ['away', () => check(2, [1, 0, 100], [0, 100, 820], [1, 820, 1440])],
  ['away', () => check(4, [1, 0, 59], [0, 59, 60], [1, 60, 301], [0, 301, 1020], [1, 1020, 1440])],
  ['share', () => check(2, [1, 0, 300], [0, 300, 1021], [1, 1021, 1440])],
  ['value', () => check(3, [1, 0, 300], [0, 300, 1020], [1, 1020, 1440])],
  ['format', () => check(2, [1, 0, 0.5])],
])('names the broken rule: %s', (rule, run) => {
  expect(run()).toMatchObject({ ok: false, rule });
});
