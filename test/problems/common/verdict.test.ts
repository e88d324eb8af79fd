import { expect, test } from 'vitest';
import * as circuits from '../../../src/problems/circuits/formats/answers.js';
import type { Claim } from '../../../src/problems/common/answers.js';
import { judgeClaim, judgeForScore, overallVerdict } from '../../../src/problems/common/verdict.js';
import * as expedition from '../../../src/problems/expedition/formats/answers.js';
import * as answers from '../../../src/problems/parenting/formats/answers.js';

const plan = (value: number): Claim<number> => ({ says: 'value', value, replayed: true });
const bare = (value: number): Claim<number> => ({ says: 'value', value, replayed: false });
const none: Claim<number> = { says: 'infeasible' };

test.each([
  ['a plan that beats our optimum', plan(2), plan(4), 'our-failure'],
  ['a plan where we proved none', plan(2), none, 'our-failure'],
  ['a bare number that beats our optimum', bare(2), plan(4), 'wrong'],
  ['a worse plan than a proved one', plan(6), plan(4), 'wrong'],
  ['no plan, rightly', none, none, 'accepted'],
])('%s', (_, claim, reference, outcome) => {
  expect(judgeClaim(answers, claim, { claim: reference, proved: true }).outcome).toBe(outcome);
});

const stating = (value: number, more: object): Claim<number> => ({ says: 'value', value, replayed: true, ...more });
const stopped = { claim: plan(1700), proved: false, bound: 1762 };
const planless = { claim: { says: 'unknown' } as const, proved: false, bound: 1762 };

test.each([
  ['a value past the bound', bare(1763), stopped, 'wrong'],
  ['a value past the bound, with no plan of ours', bare(999_999), planless, 'wrong'],
  ['a value at the bound', bare(1762), stopped, 'unconfirmed'],
  ['our own value', bare(1700), stopped, 'unconfirmed'],
  ['a value below our plan', bare(1699), stopped, 'wrong'],
  ['no plan, where we found none', none, planless, 'unconfirmed'],
  ['no plan, where we hold one', none, stopped, 'wrong'],
  ['a plan that meets the bound', plan(1762), stopped, 'accepted'],
  ['a plan past the bound', plan(1763), stopped, 'our-failure'],
  ['a plan better than ours', plan(1701), stopped, 'unconfirmed'],
  ['an "optimal" plan that we beat', stating(1699, { optimal: true }), stopped, 'wrong'],
  ['an honest plan that we beat', stating(1600, { bound: 1800 }), stopped, 'wrong'],
])('against a stopped search: %s', (_, claim, reference, outcome) => {
  expect(judgeClaim(circuits, claim, reference).outcome).toBe(outcome);
});

test.each([
  [plan(1600), 'accepted', '100 below'],
  [stating(1600, { bound: 1700 }), 'accepted', '100 below'],
  [stating(1600, { bound: 1699 }), 'wrong', 'bound is 1699, but a plan gives profit 1700'],
  [stating(1600, { bound: 1600 }), 'wrong', 'not optimal'],
  [stating(1600, { optimal: true }), 'wrong', 'not optimal'],
])('where any legal plan scores, %j is %s', (claim, outcome, words) => {
  for (const reference of [stopped, { claim: plan(1700), proved: true }]) {
    expect(judgeForScore(expedition, claim, reference)).toMatchObject({
      outcome,
      message: expect.stringContaining(words),
    });
  }
});

test('a file is only as right as its least certain case', () => {
  const [right, open, wrong] = [plan(1762), bare(1750), bare(5)].map((claim) => judgeClaim(circuits, claim, stopped));
  expect(overallVerdict([right, right]).message).toBe('all 2 cases are right');
  expect(overallVerdict([right, open])).toMatchObject({
    outcome: 'unconfirmed',
    message: expect.stringMatching(/^case 2/),
  });
  expect(overallVerdict([open, wrong])).toMatchObject({ outcome: 'wrong', message: expect.stringMatching(/^case 2/) });
});
