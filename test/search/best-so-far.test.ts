import { expect, test } from 'vitest';
import { bestOfBoth } from '../../src/search/best-so-far.js';

const feasible = (value: number, bound: number) => ({
  status: 'feasible' as const,
  value,
  bound,
  plan: `for ${value}`,
});

test('keeps the better plan with the tighter bound', () => {
  expect(bestOfBoth(feasible(3, 8), feasible(5, 9))).toEqual(feasible(5, 8));
  expect(bestOfBoth(feasible(5, 9), { status: 'unknown', bound: 7 })).toEqual(feasible(5, 7));
  expect(bestOfBoth({ status: 'unknown', bound: 7 }, feasible(-2, 9))).toEqual(feasible(-2, 7));
});

test("one lane's bound proves another's plan", () => {
  expect(bestOfBoth(feasible(5, 9), feasible(3, 5))).toEqual({ status: 'optimal', value: 5, plan: 'for 5' });
});

test('a report with no news changes nothing', () => {
  const best = feasible(5, 9);
  expect(bestOfBoth(best, feasible(5, 9))).toBe(best);
});
