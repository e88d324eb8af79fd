import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { counterexampleText } from '../../../src/cli/commands/stress/report.js';
import { bestplan, scratch } from '../../support/cli.js';
import { fixtures } from '../../support/fixtures.js';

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

test.each([
  [9, true, 'Shrunk from 9 numbers (--kind tiny --seed 5).'],
  [9, false, 'Shrunk from 9 numbers (--kind tiny --seed 5), until time ran out.'],
  [3, true, 'It comes from --kind tiny --seed 5; no number could be dropped.'],
  [3, false, 'It comes from --kind tiny --seed 5; no number could be dropped before time ran out.'],
])('3 numbers left of %i are called shrunk only if they are fewer (settled: %s)', (numbers, settled, sentence) => {
  const trial = { verdict: 'wrong-answer', message: 'too high', run: { output: new Uint8Array(), errors: '' } };
  const found = { input: '1 2 3', trial, origin: { kind: 'tiny', seed: 5, numbers }, settled };
  const model = { output: '6', proved: true, explanation: '' };
  expect(counterexampleText(found, model, { secondsToFind: 1, tried: 2 })).toContain(`tried. ${sentence}\n`);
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
  const { status, stdout } = stress(cwd, ['--budget', '1', '--time-limit', '100']);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^No fault found in \d+ inputs? /)]);
  expect(readdirSync(cwd)).toEqual(['my file.cjs']);
});

test('a run that the budget cuts short is no time-out', () => {
  const { status, stdout } = stress(scratch({ 'my file.cjs': 'for (;;);' }), [
    '--budget',
    '0.5',
    '--time-limit',
    '100',
  ]);
  expect([status, stdout]).toEqual([0, expect.stringContaining('No run came to its end')]);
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
