import { expect, test } from 'vitest';
import type { Problem } from '../../../src/problems/common/problem.js';
import type { AnySolution } from '../../../src/problems/common/solution.js';
import { testableOf } from '../../../src/problems/common/testable.js';
import { problem as parenting } from '../../../src/problems/parenting/problem.js';

const TWO_HANDOVERS = '1\n1 1\n540 600\n840 900\n';

/** The problem with a solver that gives `solution`, and with answers that count as replayed plans. */
function examinerWith(solution: AnySolution) {
  const real: Problem = parenting;
  return testableOf({
    ...real,
    solver: async () => ({ solve: () => solution }),
    answers: async () => {
      const answers = await real.answers();
      return { ...answers, readClaim: (...args) => ({ ...answers.readClaim(...args), replayed: true }) };
    },
  });
}

test('a legal plan that beats our optimum is our failure', async () => {
  const examiner = await examinerWith({ status: 'optimal', value: 4, plan: {} });
  expect((await examiner.examine(TWO_HANDOVERS, 'Case #1: 2')).outcome).toBe('our-failure');
});

test('a reference that is not proved makes no legal plan wrong', async () => {
  const examiner = await examinerWith({ status: 'feasible', value: 4, plan: {}, bound: 0 });
  for (const output of ['Case #1: 2', 'Case #1: 6']) {
    expect((await examiner.examine(TWO_HANDOVERS, output)).outcome).toBe('accepted');
  }
});

test('the plan that is explained is that of the first wrong case', async () => {
  const examiner = await testableOf(parenting);
  const model = await examiner.modelAnswer('2\n1 0\n0 1\n1 0\n5 9\n', 'Case #1: 2\nCase #2: 4\n');
  expect(model).toMatchObject({ output: 'Case #1: 2\nCase #2: 2\n', explanation: expect.stringMatching(/^Case 2\n/) });
});
