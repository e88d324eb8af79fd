import { expect, test } from 'vitest';
import { parse } from '../../../src/problems/giant-step/index.js';
import { solvePlain } from '../../../src/problems/giant-step/plain.js';
import { validate } from '../../../src/problems/giant-step/testing/validate.js';

const json = (fields: object) => JSON.stringify({ school: 8, potholes: [], steps: [2], ...fields });

test.each([
  ['1 2 8\n8\n4 2\n', 'line 2, column 1: expected the place of a pothole (a whole number from 1 to 7), found "8"'],
  ['2 2 8\n3 3\n4 2\n', 'line 2, column 3: expected potholes that all differ, found 3 again'],
  ['1 3 8\n3\n4 2 4\n', 'line 3, column 5: expected steps that all differ, found 4 again'],
  ['0 2 8\n0 2\n', 'line 2, column 1: expected the length of a step'],
  ['3 2 3\n1 2 2\n1 2\n', 'line 1, column 5: expected the place of the school (past 3, the number of potholes)'],
  ['0 1 5000001\n1\n', 'line 1, column 5: expected the place of the school (a whole number from 1 to 5000000)'],
  ['0 2 2500001\n1 2\n', 'expected step lengths times safe places to be at most 5000000, found 2 × 2500001'],
  [json({ potholes: [1, 8] }), 'potholes[1]: expected the place of a pothole (a whole number from 1 to 7), found 8'],
  [json({ steps: [2, 2] }), 'steps[1]: expected steps that all differ, found 2 again'],
  [json({ steps: [] }), 'steps: expected the number of step lengths'],
  [json({ school: 2_500_001, steps: [1, 2] }), 'steps: expected step lengths times safe places'],
])('refuses %j', (input, message) => {
  expect(() => parse(input)).toThrow(message);
});

test('solves the longest road and the most moves', () => {
  const output = (input: string) => Buffer.from(solvePlain(Buffer.from(input))).toString();
  expect(output('0 1 5000000\n2500000\n')).toBe('2\n2500000 5000000\n');
  expect(output('0 2 2500000\n3 2\n')).toMatch(/^833334\n2 4 7 10 .* 2500000\n$/);
});

test('validate lists each breach with its line', () => {
  expect(validate('4 3 9\n8 9 2 2\n10 1\n1\n').breaches).toEqual([
    { line: 2, message: 'expected the place of a pothole (a whole number from 1 to 8), found 9' },
    { line: 2, message: 'expected potholes that all differ, found 2 again' },
    { line: 3, message: 'expected the length of a step (a whole number from 1 to 9), found 10' },
    { line: 4, message: 'expected steps that all differ, found 1 again' },
  ]);
  expect(validate('0 2 150001\n1 2\n').breaches).toEqual([
    { line: 1, message: 'expected step lengths times safe places to be at most 300000, found 2 × 150001' },
  ]);
  expect(validate('0 2 150000\n1 2\n').subtasks).toEqual(['1']);
});
