import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bestplan, scratch } from '../../support/cli.js';

function rota(value: number, ...rows: number[][]) {
  const shifts = rows.map(([carer, start, end]) => ({ carer, start, end }));
  return JSON.stringify({ status: 'optimal', value, plan: { shifts } });
}

test.each([
  ['\ufeffCase #1: 2  \r\n', 0, 'Accepted: 2 handovers, the optimum'],
  [rota(2, [1, 0, 720], [0, 720, 1440]), 0, 'Accepted'],
  ['Case #1: 4', 1, 'the answer is 4 handovers, but the optimum is 2 handovers'],
  ['Case #1: 0', 1, 'the answer is 0 handovers'],
  ['Case #1: impossible', 1, 'says that no plan exists'],
  ['2', 1, 'malformed answer: line 1, column 1: expected "Case", found "2"'],
  ['[]', 1, 'malformed answer'],
  ['{"status":"infeasible"}', 1, 'says that no plan exists'],
  [rota(2, [0, 0, 720], [1, 720, 1440]), 1, 'illegal plan: Cameron is on duty at 00:00, but is away then (rule: away)'],
  [rota(2, [1, 0, 360], [0, 360, 720], [1, 720, 1080], [0, 1080, 1440]), 1, 'the plan gives 4, not the claimed 2'],
  [rota(4, [1, 0, 360], [0, 360, 720], [1, 720, 1080], [0, 1080, 1440]), 1, 'not optimal'],
])('judges %j', (answer, status, message) => {
  const input = join(scratch({ input: '1\n1 0\n0 60\n' }), 'input');
  expect(bestplan(['check', 'parenting', input, '-'], { input: answer })).toEqual({
    status,
    stdout: expect.stringContaining(message),
    stderr: '',
  });
});

function check(id: string, input: string, answer: string, ...flags: string[]) {
  return bestplan(['check', id, join(scratch({ input }), 'input'), '-', ...flags], { input: answer });
}

test('a partial score is given', () => {
  expect(check('giant-step', '0 4 9\n\n5 3 2 1\n', '3\n5 7 9')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("It scores 0.2 of the test's points."),
  });
});

test('a search that has no time refutes what passes its bound, and confirms nothing', () => {
  const chip = bestplan(['generate', 'circuits', '--kind', 'beyond-cover']).stdout;
  const past = check('circuits', chip, '999999', '--time-limit', '0.001');
  expect(past).toMatchObject({ status: 1, stdout: expect.stringContaining('no plan gives more than') });
  expect(check('circuits', chip, past.stdout.replace(/.* (\d+)\.\n/s, '$1'), '--time-limit', '0.001')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Unconfirmed/),
  });
});

test.each([
  [{ status: 'feasible', value: 7, bound: 3, plan: { walks: [[0]] } }, 1, 'beats its own bound of 3'],
  [{ status: 'feasible', value: 1, bound: 3, plan: { walks: [[1]] } }, 1, 'bound is 3, but a plan gives profit 7'],
  [{ status: 'optimal', value: 1, plan: { walks: [[1]] } }, 1, 'not optimal'],
  [{ status: 'feasible', value: 1, bound: 7, plan: { walks: [[1]] } }, 0, '6 below the optimum'],
])('holds an expedition to what it claims: %j', (solution, status, words) => {
  expect(
    check('expedition', '2 2 1 1 2 1 2 7 0 1 2 1 0', JSON.stringify(solution), '--time-limit', '100'),
  ).toMatchObject({
    status,
    stdout: expect.stringContaining(words),
  });
});
