import { expect, test } from 'vitest';
import { problem as circuits } from '../../../src/problems/circuits/problem.js';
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

test('a stopped search refutes only what lies outside its plan and its bound', async () => {
  const stopped = { status: 'feasible', value: 2, plan: {}, bound: 3 } as const;
  const examiner = await testableOf({ ...circuits, solver: async () => ({ solve: () => stopped }) } as Problem);
  const chip = '2\n..\n..\n0\n0\n1.000 1.000\n1.000 1.000\n';
  const verdicts = await Promise.all(['-1', '1', '2', '3', '4'].map((output) => examiner.examine(chip, output)));
  expect(verdicts.map(({ outcome }) => outcome)).toEqual(['wrong', 'wrong', 'unconfirmed', 'unconfirmed', 'wrong']);
});

test('the plan that is explained is that of the first wrong case', async () => {
  const examiner = await testableOf(parenting);
  const model = await examiner.modelAnswer('2\n1 0\n0 1\n1 0\n5 9\n', 'Case #1: 2\nCase #2: 4\n');
  expect(model).toMatchObject({ output: 'Case #1: 2\nCase #2: 2\n', explanation: expect.stringMatching(/^Case 2\n/) });
});
