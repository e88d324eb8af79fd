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
