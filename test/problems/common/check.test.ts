import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findProblem } from '../../../src/cli/arguments.js';
import { checkAnswer } from '../../../src/problems/common/check.js';
import { readModels } from '../../../src/problems/common/models.js';
import { problems } from '../../../src/problems/registry.js';

async function verdictOn(id: string, output: string) {
  const problem = findProblem(id);
  return (await checkAnswer(problem, await readModels(problem, readFileSync(`examples/${id}.txt`)), output)).verdict;
}

test.each(problems)('$id: an empty output is called that', async ({ id }) => {
  expect(await verdictOn(id, ' \n')).toEqual({ outcome: 'wrong', message: 'the output is empty', score: 0 });
});

test.each([
  ['soccer', '9223372036854775807', 'the total fatigue is given as "9223372036854775807", which is far out of range'],
  ['soccer', '26 5', 'expected the end of the output, found "5"'],
  ['cat-and-mouse', '6\n-1\n', 'it ends after 2 of 3 cases'],
  ['badge-relay', '17\n5\n17\n', 'it has 3 totals for 4 queries'],
  ['badge-relay', '17\n5\n17\n1000000000000000000', 'far out of range'],
  ['brewery', '8\n84/2', 'the cost "84/2" is not in lowest terms: that is "42/1"'],
  ['giant-step', '2\n2 6 8', 'the number of steps is given as 2, but 3 landings follow'],
  ['giant-step', '4\n2 6 8', 'the number of steps is given as 4, but 3 landings follow'],
  ['giant-step', '4\n0 2 6 8', 'home, at 0, is no landing'],
  ['expedition', '3 1 4\n3 2 3 4', "line 1, column 1: the length of squad 1's walk is given as 3, but 2 paths follow"],
  ['expedition', '2 1 4\n', 'it has 1 walk for 2 squads'],
  ['expedition', '2\n1 4\n3\n2 3 3', 'step 3 of squad 2'],
  ['expedition', '2 0 3\n3 1 2 3', 'paths are numbered from 1'],
])('%s: the fault in %j is named', async (id, output, words) => {
  expect(await verdictOn(id, output)).toMatchObject({ outcome: 'wrong', message: expect.stringContaining(words) });
});
