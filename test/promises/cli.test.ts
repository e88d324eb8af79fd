// A script written against the first release keeps working: flags, exit codes, columns and JSON, but no wording.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bestplan, scratch } from '../support/cli.js';
import { linesOf } from './first-release.js';

const FILES = {
  'rota.in': '2\n1 1\n540 600\n840 900\n2 0\n900 1260\n180 540\n',
  'right.txt': 'Case #1: 2\nCase #2: 4\n',
  'wrong.txt': 'Case #1: 2\nCase #2: 2\n',
  'bad.txt': '1\n1 x\n',
  'road.txt': '0 4 9\n\n5 3 2 1\n',
  'blocked.json': '{"school":7,"potholes":[],"steps":[2]}',
  'relay.json': '{"times":[1,2,5,10],"queries":[{"maxTime":2},{}]}',
  'chip.txt': '1\n.\n0\n1.000\n1.000\n',
  'one.txt': '1\n',
  'map.txt': readFileSync('examples/expedition.txt'),
  'walks.txt': readFileSync('examples/expedition.ans'),
  'thresholds.txt': '1 2 3 4 5 6 7 8 9 10\n',
  'one.cjs': 'console.log(1)',
  'right.cjs': 'console.log("Case #1: 2\\nCase #2: 4")',
  'walk.cjs': 'console.log("3\\n5 7 9")',
  'crash.cjs': 'console.error("why"); process.exit(3)',
  'broken.cjs': ') (',
};

/** Runs a command line among `FILES`, with rota.in on standard input. */
function run(line: string, cwd = scratch(FILES)) {
  return bestplan(line.split(' '), { cwd, input: FILES['rota.in'] });
}

test.each([
  ['solve parenting', FILES['right.txt']],
  ['solve parenting -', FILES['right.txt']],
  ['solve parenting rota.in --time-limit 100 --seed 3', FILES['right.txt']],
  ['solve parenting rota.in --case 2', 'Case #2: 4\n'],
  ['solve badge-relay relay.json --case 2', '17\n'],
  ['solve giant-step blocked.json', '-1\n'],
  ['solve circuits chip.txt --empty-list none --time-limit 100 --seed 3', '1\n'],
  ['solve circuits chip.txt --empty-list zero', '0\n'],
])('%s prints the same output', (line, stdout) => {
  expect(run(line)).toMatchObject({ status: 0, stdout });
});

test.each([
  [0, '--version'],
  [0, '--help'],
  ...['list', 'solve', 'check', 'generate', 'validate', 'judge', 'stress'].map(
    (name) => [0, `${name} --help`] as const,
  ),
  [0, 'solve parenting rota.in --explain'],
  [0, 'check parenting rota.in right.txt'],
  [0, 'check parenting - right.txt'],
  [1, 'check parenting rota.in wrong.txt'],
  [1, 'check parenting rota.in bad.txt'],
  [0, 'check circuits chip.txt one.txt'],
  [1, 'check circuits chip.txt one.txt --empty-list zero'],
  [0, 'check expedition map.txt walks.txt --thresholds thresholds.txt'],
  [0, 'validate parenting'],
  [0, 'validate parenting rota.in'],
  [1, 'validate parenting bad.txt'],
  [0, 'judge parenting --cases . --time-limit 100 -- right.cjs'],
  [0, 'judge circuits --cases chip.txt --time-limit 100 -- one.cjs'],
  [1, 'judge circuits --cases chip.txt --time-limit 100 --empty-list zero -- one.cjs'],
  [1, 'stress circuits --empty-list zero -- broken.cjs'],
] as const)('exit %i: %s', (status, line) => {
  expect(run(line)).toMatchObject({ status, stdout: expect.stringMatching(/\S/) });
});

test.each([
  'nothing',
  'solve nothing',
  'solve parenting --nothing',
  'solve parenting absent.txt',
  'solve parenting bad.txt',
  'solve parenting rota.in --case 3',
  'check parenting bad.txt right.txt',
  'check parenting rota.in absent.txt',
  'generate parenting --kind nothing',
  'validate parenting absent.txt',
  'judge parenting -- absent.cpp',
  'stress parenting -- absent.cpp',
])('exit 2, with nothing on standard output: %s', (line) => {
  expect(run(line)).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(/\S/) });
});

test('--svg writes its file beside the usual output', () => {
  const cwd = scratch(FILES);
  expect(run('solve parenting rota.in --svg rota.svg', cwd)).toMatchObject({ status: 0, stdout: FILES['right.txt'] });
  expect(readFileSync(join(cwd, 'rota.svg'), 'utf8')).toMatch(/^<svg /);
});

test('solve --json gives a list, also of one solution', () => {
  const { stdout } = run('solve parenting rota.in --case 2 --json');
  expect(JSON.parse(stdout)).toMatchObject([{ status: 'optimal', value: 4 }]);
});

test.each([
  ['--out small.txt', 'small.txt'],
  ['--seed 2', 'parenting-counterexample.in'],
])('stress %s saves a valid input as %s', (flag, file) => {
  const cwd = scratch(FILES);
  expect(run(`stress parenting ${flag} --budget 170 --time-limit 100 -- one.cjs`, cwd).status).toBe(1);
  expect(run(`validate parenting ${file}`, cwd).status).toBe(0);
});

test('list starts with the released ids and titles, and has three columns', () => {
  const cells = (row: string) => row.split(/ {2,}/);
  const released = linesOf('list.txt').map((row) => [...cells(row).slice(0, 2), expect.any(String)]);
  expect(run('list').stdout.split('\n').slice(0, released.length).map(cells)).toEqual(released);
});

function judged(line: string) {
  const { status, stdout } = run(`judge --json --time-limit 100 --memory-limit 900 ${line}`);
  return { status, ...JSON.parse(stdout) };
}

test('judge --json has its fields', () => {
  const report = judged('giant-step --cases road.txt -- walk.cjs');
  expect(report).toMatchObject({
    status: 1,
    problem: 'giant-step',
    verdict: 'wrong-answer',
    passed: 0,
    total: 1,
    score: { points: 20, outOf: 100, subtasks: [{ name: '1', points: 20, outOf: 100, tests: 1 }] },
    limits: { seconds: 100, megabytes: 900 },
    limitsStated: true,
    memory: expect.stringMatching(/^(exact|sampled|unmeasured)$/),
    compilerOutput: null,
    tests: [
      {
        name: 'road.txt',
        verdict: 'wrong-answer',
        message: expect.any(String),
        seconds: expect.any(Number),
        megabytes: expect.toBeOneOf([expect.any(Number), null]),
        score: 0.2,
        subtasks: ['1'],
        exitCode: 0,
        signal: null,
        stderr: '',
      },
    ],
  });
});

test.each([
  ['right.cjs', { status: 0, verdict: 'accepted', passed: 1, score: null, tests: [{ name: 'rota', score: 1 }] }],
  ['crash.cjs', { status: 1, verdict: 'runtime-error', tests: [{ exitCode: 3, signal: null, stderr: 'why\n' }] }],
  ['broken.cjs', { status: 1, verdict: 'compile-error', compilerOutput: expect.any(String), tests: [] }],
])('judge --json reports on %s', (program, report) => {
  expect(judged(`parenting --cases . -- ${program}`)).toMatchObject(report);
});
