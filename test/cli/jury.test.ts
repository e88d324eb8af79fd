// A problem of the user's own, and the programs that they bring to judge another.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BIN, bestplan, scratch } from '../support/cli.js';

const READ = "const [n, ...a] = require('fs').readFileSync(0, 'utf8').trim().split(/\\s+/).map(Number);";
const WORDS =
  "const [, , output, answer] = process.argv.slice(1).map((path) => require('fs').readFileSync(path, 'utf8'));";

const FILES = {
  'my most.format': 'n: 1..5\na[n]: -9..9\n',
  'bad.format': 'n: 1..5\na[m]: 1..9\n',
  'one.in': '2\n-3 -4\n',
  'short.in': '2\n-3\n',
  'right.cjs': `${READ} console.log(Math.max(...a))`,
  "it's wrong.cjs": `${READ} console.log(Math.max(0, ...a))`,
  'near.cjs': `${READ} console.log(Math.max(...a) + 1e-7)`,
  'crash.cjs': 'throw new Error("mine")',
  'broken.cjs': ') (',
  'sign.cjs': `${WORDS} if (Math.sign(output) !== Math.sign(answer)) { console.error('another sign'); process.exit(1); }`,
  'gen.cjs': "const n = Math.max(5 - process.argv[2], 2); console.log(n + '\\n' + Array(n).fill(-3).join(' '))",
  'outside.cjs': "console.log('1\\n10')",
};

const FORMAT = 'my most.format';
const WRONG = "it's wrong.cjs";

/** The budget and the time limit are only backstops. */
function run(command: 'stress' | 'judge', args: string[], cwd = scratch(FILES)) {
  return bestplan([command, '--time-limit', '100', ...(command === 'stress' ? ['--budget', '170'] : []), ...args], {
    cwd,
  });
}

test('generate and validate take a .format file', () => {
  const cwd = scratch(FILES);
  expect(bestplan(['generate', FORMAT, '--list'], { cwd }).stdout).toMatch(/^(\S+ +(tiny|middle|worst) +\S.*\n)+$/);
  const input = bestplan(['generate', FORMAT], { cwd }).stdout;
  expect(bestplan(['validate', FORMAT, '--strict'], { cwd, input }).status).toBe(0);
  expect(bestplan(['validate', FORMAT, 'short.in'], { cwd })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/line 2: .*my most.format, line 2/),
  });
});

test.skipIf(process.platform === 'win32')('a counterexample is saved, and a shell can run its replay line', () => {
  const cwd = scratch(FILES);
  const flags = ['--reference', 'right.cjs', '--checker', 'sign.cjs', '--memory-limit', '900'];
  const { status, stdout } = run('stress', [FORMAT, ...flags, '--', WRONG], cwd);
  expect([status, stdout]).toEqual([1, expect.stringMatching(/another sign.*The reference's answer:\n +-1\n/s)]);
  expect(readFileSync(join(cwd, 'my most-counterexample.in'), 'utf8')).toBe('1\n-1\n');
  const script = `bestplan() { "$NODE" "$BIN" "$@"; }\n${stdout.trimEnd().split('\n').at(-1)}`;
  const env = { ...process.env, NODE: process.execPath, BIN };
  expect(spawnSync('sh', ['-c', script], { cwd, env, encoding: 'utf8' })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/100 s and 900 MB.*another sign/s),
  });
});

test("a generator's input is read back and shrunk", () => {
  const { stdout } = run('stress', [FORMAT, '--generator', 'gen.cjs', '--reference', 'right.cjs', '--', WRONG]);
  expect(stdout).toMatch(/Shrunk from 5 numbers \(the generator's seed 1\).*Input \(2 numbers\)/s);
});

test.each([
  [['--reference', 'right.cjs'], 1, 'wrong-answer'],
  [['--reference', 'right.cjs', '--tolerance', '1e-6'], 0, 'accepted'],
  [['--reference', 'right.cjs', '--checker', 'sign.cjs'], 0, 'accepted'],
  [[], 0, 'unconfirmed'],
])('judge with %j exits %i: %s', (flags, status, verdict) => {
  const judged = run('judge', [FORMAT, '--json', '--cases', 'one.in', ...flags, '--', 'near.cjs']);
  const passed = Number(verdict === 'accepted');
  expect([judged.status, JSON.parse(judged.stdout)]).toMatchObject([status, { verdict, passed }]);
});

test('judge needs no problem for tests of your own, and says what it could not check', () => {
  expect(run('judge', ['--cases', 'one.in', '--', 'right.cjs'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/only crashes, time and memory.*Passed 0 of 1 test \(unconfirmed: 1\)/s),
  });
});

test.each([
  [[FORMAT, '--reference', 'crash.cjs'], /the reference crash.cjs crashed.*Error: mine.*from --kind tiny --seed/s],
  [[FORMAT, '--reference', 'broken.cjs'], /the reference broken.cjs does not compile/],
  [[FORMAT, '--reference', 'absent.py'], /--reference: cannot run "absent.py"/],
  [[FORMAT, '--reference', 'right.cjs', '--checker', 'crash.cjs'], /the checker crash.cjs crashed/],
  [['--generator', 'crash.cjs'], /the generator crash.cjs crashed on seed 1:/],
  [[FORMAT, '--generator', 'outside.cjs'], /the generator outside.cjs made an invalid input: line 2/],
  [['bad.format'], /bad.format: line 2, column 3/],
  [[], /missing required argument 'problem'/],
  [['most.txt'], /must end in .format/],
  [['parenting', '--tolerance', '1e-6'], /parenting is exact/],
  [['parenting', '--kind', 'tenfold'], /beyond the statement's limits/],
  [['parenting', '--subtask', 'smal'], /Did you mean small\?/],
  [['parenting', '--subtask', 'small', '--kind', 'max-tight'], /no input was tried: none .* of subtask small/],
  [[FORMAT, '--reference', 'right.cjs', '--out', 'right.cjs'], /it is an input/],
])('stress %j exits 2, and accuses nobody', (args, message) => {
  const cwd = scratch(FILES);
  expect(run('stress', [...args, '--', WRONG], cwd)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
  expect(readdirSync(cwd)).toHaveLength(Object.keys(FILES).length);
});

test('judge --subtask runs and scores that subtask alone', () => {
  const cwd = scratch({
    'two.in': '6 5\n1 3 6\n2\n1 1\n6 5\n',
    'three.in': readFileSync('examples/soccer.txt'),
    'mine.cjs': readFileSync('test/problems/soccer/fixtures/program.cjs'),
  });
  const { stdout } = run('judge', ['soccer', '--json', '--cases', '.', '--subtask', '1', '--', 'mine.cjs'], cwd);
  expect(JSON.parse(stdout)).toMatchObject({ total: 1, tests: [{ name: 'two' }], score: { points: 5, outOf: 5 } });
});
