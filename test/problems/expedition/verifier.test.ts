import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { pointsFor } from '../../../src/problems/common/answers.js';
import * as answers from '../../../src/problems/expedition/formats/answers.js';
import { toModel } from '../../../src/problems/expedition/formats/json.js';
import { parse, verify } from '../../../src/problems/expedition/index.js';
import { Scanner } from '../../../src/text/scanner.js';

const [sample] = parse(readFileSync('examples/expedition.txt'));
const SECOND = [1, 2, 3];

test('a legal plan passes, optimal or not', () => {
  const instance = { ...sample, paths: sample.paths.map((path) => ({ ...path, banned: [] })) };
  const solution = { status: 'feasible' as const, value: 4, plan: { walks: [SECOND, SECOND] }, bound: 9 };
  expect(verify(instance, solution)).toEqual({ ok: true, established: 'legal', message: 'legal: profit 4' });
});

test.each([
  ['squads', [[0, 3]], 'the plan has 1 walk for 2 squads'],
  ['path', [[0, 4], SECOND], 'step 2 of squad 1 takes path 5, but the map has 4 paths'],
  ['path', [[-(2 ** 40)], SECOND], 'step 1 of squad 1'],
  ['joined', [[0, 2], SECOND], 'which leaves point 2, but the squad is at point 3'],
  ['banned', [SECOND, SECOND], 'step 2 of squad 1 takes path 3, from which it is banned'],
  ['goal', [[], SECOND], 'squad 1 ends at point 1, not at the goal 4'],
  ['value', [[0, 3], SECOND], 'the plan gives 7, not the claimed 8'],
  ['format', [[0.5], SECOND], 'plan.walks[0][0]'],
])('the rule %s', (rule, walks, message) => {
  const verification = verify(sample, { status: 'optimal', value: 8, plan: { walks } });
  expect(verification).toMatchObject({ ok: false, rule, message: expect.stringContaining(message) });
});

test("the statement's output is replayed", () => {
  const read = (output: string) => answers.readClaim(new Scanner(output), toModel(sample));
  expect(read('2 1 4\n3 2 3 4')).toEqual({ says: 'value', value: 7, replayed: true });
  expect(read('2 1 4\n2 1 4')).toMatchObject({ says: 'illegal', reason: expect.stringContaining('rule: banned') });
  expect(read('2 0 4\n3 2 3 4')).toMatchObject({ says: 'illegal', reason: expect.stringContaining('rule: path') });
  expect(read('impossible')).toEqual({ says: 'infeasible' });
  expect(() => read('2 1 4\n999999999 2')).toThrow(/^line 2, column 1/);
});

test('the score is the highest threshold that the profit reaches', () => {
  const score = (profit: number, thresholds: string) =>
    pointsFor({ says: 'value', value: profit, replayed: true }, answers.readThresholds(thresholds));
  const thresholds = '1\n2\n3\n4\n5\n7\n7\n8\n9\n10\n';
  expect([0, 1, 6, 7, 99].map((profit) => score(profit, thresholds))).toEqual([0, 1, 5, 7, 10]);
  expect(() => score(7, '1 2 3')).toThrow('expected threshold 4 of 10');
  expect(() => score(7, `${thresholds}11`)).toThrow('expected the end of the input');
});
