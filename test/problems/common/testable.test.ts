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

test.each([
  ['Case #1: 4', 'Case #1: 4', '4 handovers, the optimum by the answer file'],
  ['Case #1: 4', 'Case #1: 2', 'the answer is 4 handovers, but the optimum is 2 handovers'],
  ['Case #1: 6', 'Case #1: 4', 'the answer is 6 handovers, but the optimum is 4 handovers by the answer file'],
  ['Case #1: 2', 'Case #1: 4', expect.stringMatching(/by the answer file, though our solver accepts the output$/)],
])('%j against a stored %j says what rests on that file', async (output, stored, message) => {
  expect(await (await testableOf(parenting)).examine(TWO_HANDOVERS, output, stored)).toMatchObject({ message });
});
