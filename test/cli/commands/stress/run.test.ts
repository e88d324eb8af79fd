import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bestplan, scratch } from '../../../support/cli.js';
import { fixtures } from '../../../support/fixtures.js';

const { right, wrong } = fixtures('parenting');

/** The budget is only a backstop: each of these runs ends by itself. */
function stress(cwd: string, flags: string[] = []) {
  return bestplan(['stress', 'parenting', '--budget', '170', ...flags, '--', 'my file.cjs'], { cwd });
}

const saved = (cwd: string, name: string) => readFileSync(join(cwd, name), 'utf8');

/** The right program, with a fault whenever a case has three activities or more. */
const faultyFromThree = (fault: string) =>
  right.replace('const gaps = [];', `const gaps = []; if (activities.length >= 3) { ${fault} }`);

test('a slip ends as a few numbers, with both answers, the plan and a replay', () => {
  const cwd = scratch({ 'my file.cjs': wrong[0].source, 'parenting-counterexample.in': 'mine' });
  const { status, stdout, stderr } = stress(cwd);
  expect([status, stderr]).toEqual([1, '']);
  expect(stdout).toMatch(
    /^Wrong answer.*Input \(7 numbers\).*Your answer:\n +Case #1: 4\n.*right answer:\n +Case #1: 2\n.*On duty/s,
  );
  expect(saved(cwd, 'parenting-counterexample.in')).toBe('mine');
  expect(stdout).toContain("bestplan judge parenting --cases parenting-counterexample-2.in -- 'my file.cjs'\n");

  const replay = ['judge', 'parenting', '--cases', 'parenting-counterexample-2.in', '--', 'my file.cjs'];
  expect(bestplan(replay, { cwd })).toMatchObject({ status: 1, stdout: expect.stringContaining('wrong answer') });
  expect(bestplan(['validate', 'parenting', 'parenting-counterexample-2.in'], { cwd }).status).toBe(0);
});

test('a crash is shrunk as a crash, though smaller inputs fail in another way', () => {
  const source = faultyFromThree('throw new Error("three");').replace(
    'return count;',
    'return count + (activities.length < 2);',
  );
  expect(source).toContain('activities.length < 2');
  const cwd = scratch({ 'my file.cjs': source });
  const { stdout } = stress(cwd, ['--out', 'small.in', '--seed', '2']);
  expect(stdout).toMatch(/^Runtime error: exit code 1.*Input \(9 numbers\).*Error: three/s);
  expect(saved(cwd, 'small.in').trim().split(/\s+/)).toHaveLength(9);
});

test('a time-out counts', () => {
  const cwd = scratch({ 'my file.cjs': 'for (;;);' });
  const { status, stdout } = stress(cwd, ['--time-limit', '0.4']);
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/^Time limit.*Input \(5 numbers\).*--time-limit 0.4 --/s),
  ]);
});

test('finding nothing is exit 0 with the number of inputs, and writes nothing', () => {
  const cwd = scratch({ 'my file.cjs': right });
  const { status, stdout } = stress(cwd, ['--budget', '8', '--time-limit', '100']);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^No fault found in \d+ inputs? /)]);
  expect(readdirSync(cwd)).toEqual(['my file.cjs']);
});

test('a run that the budget cuts short is no time-out, and no all-clear', () => {
  const { status, stdout, stderr } = stress(scratch({ 'my file.cjs': 'for (;;);' }), [
    '--budget',
    '0.5',
    '--time-limit',
    '100',
  ]);
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining('no input was tried')]);
});

test('a compile error is a negative verdict', () => {
  expect(stress(scratch({ 'my file.cjs': ') (' }))).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^Compile error/),
  });
});

test.each(['my file.cjs', 'absent/small.in', '.'])('--out %s is refused at once', (out) => {
  const cwd = scratch({ 'my file.cjs': right });
  expect(stress(cwd, ['--out', out])).toMatchObject({ status: 2, stderr: expect.stringContaining('cannot write') });
  expect(saved(cwd, 'my file.cjs')).toBe(right);
});
