import { expect, test } from 'vitest';
import { type Draws, GeneratorSchedule, KindSchedule } from '../../../src/judge/stress/schedule.js';

const kinds = (['tiny', 'middle', 'worst', 'worst'] as const).map((tier, index) => ({
  name: `${tier}${index}`,
  tier,
  purpose: '',
}));

const first = (count: number, draws: Draws) => Array.from({ length: count }, () => draws.next().value);

test('a program that is late meets every kind before any twice', () => {
  const draws = new KindSchedule(kinds, 1, () => true).growing(() => true);
  expect(first(4, draws)).toMatchObject(kinds.map((kind) => ({ kind })));
});

test('the draws end with the last open kind', () => {
  const schedule = new KindSchedule(kinds, 1, ({ tier }) => tier === 'worst');
  expect([...schedule.small()]).toEqual([]);
  expect([...new KindSchedule(kinds, 1, () => false).growing(() => false)]).toEqual([]);
});

test.each([
  [1, 1],
  [2, 1_000_001],
  [0, 2_146_000_001],
])("the run of seed %i starts a user's generator at %i, within 32 bits", (seed, start) => {
  expect(first(2, new GeneratorSchedule(seed).growing())).toMatchObject([{ seed: start }, { seed: start + 1 }]);
});
