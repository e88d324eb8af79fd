import { expect, test } from 'vitest';
import type { Claim } from '../../../src/problems/common/answers.js';
import { judgeClaim } from '../../../src/problems/common/verdict.js';
import * as answers from '../../../src/problems/parenting/formats/answers.js';

const plan = (value: number): Claim<number> => ({ says: 'value', value, replayed: true });
const bare = (value: number): Claim<number> => ({ says: 'value', value, replayed: false });
const none: Claim<number> = { says: 'infeasible' };

test.each([
  ['a plan that beats our optimum', plan(2), plan(4), true, 'our-failure'],
  ['a plan where we proved none', plan(2), none, true, 'our-failure'],
  ['a bare number that beats our optimum', bare(2), plan(4), true, 'wrong'],
  ['a worse plan than a proved one', plan(6), plan(4), true, 'wrong'],
  ['a worse plan than an unproved one', plan(6), plan(4), false, 'accepted'],
  ['a bare optimum that our unproved plan refutes', bare(6), plan(4), false, 'wrong'],
  ['no plan, rightly', none, none, true, 'accepted'],
])('%s', (_, claim, reference, proved, outcome) => {
  expect(judgeClaim(answers, claim, { claim: reference, proved }).outcome).toBe(outcome);
});
