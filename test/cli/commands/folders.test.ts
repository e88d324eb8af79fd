// `solve --out`, and `check` and `judge` on folders.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { problems } from '../../../src/problems/registry.js';
import { BIN, bestplan, scratch } from '../../support/cli.js';

const example = (name: string) => readFileSync(`examples/${name}`, 'utf8');
const MAP = example('expedition.txt');
/** Walks with a profit of 7, the optimum. */
const BEST = example('expedition.ans');
/** One squad, and two ways to the goal: path 1 earns 7, and path 2 earns 1. */
const FORK = '2 2 1 1 2\n1 2 7\n0\n1 2 1\n0\n';
const THRESHOLDS = '1\n2\n3\n4\n5\n6\n7\n8\n9\n10\n';

function workspace(files: Record<string, string>) {
  const cwd = scratch();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  return {
    cwd,
    run: (line: string) => bestplan(line.split(' '), { cwd }),
    read: (name: string) => readFileSync(join(cwd, name), 'utf8'),
  };
}

test.each(problems)('$id: check accepts the folder that solve writes', ({ id }) => {
  const { run } = workspace({ 'in/deep/one.in': example(`${id}.txt`), 'in/two.in': example(`${id}.json`) });
  expect(run(`solve ${id} in --out out --time-limit 100`)).toMatchObject({ status: 0, stderr: '' });
  expect(run(`check ${id} in out --time-limit 100`)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Passed 2 of 2 inputs.'),
  });
});

test('bad inputs are named, and the rest are answered', () => {
  const { run, read, cwd } = workspace({ 'a.in': '1 x', 'b.txt': example('soccer.txt') });
  const { status, stderr } = run('solve soccer absent.in a.in b.txt ./b.txt --out out');
  expect([status, stderr]).toEqual([2, expect.stringMatching(/absent\.in.*\n.*a\.in: line 1/)]);
  expect([readdirSync(join(cwd, 'out')), read('out/b.out')]).toEqual([['b.out'], example('soccer.ans')]);
});

test('a second run replaces only a worse plan, and never another file', () => {
  const stored = { worse: '1 2\n', equal: ' 1  1 \n', empty: '', notes: 'my notes\n', illegal: '1 9\n', json: '[]' };
  const { run, read } = workspace(
    Object.fromEntries(
      Object.entries(stored).flatMap(([name, content]) => [
        [`in/${name}.in`, FORK],
        [`out/${name}.out`, content],
      ]),
    ),
  );
  const { status, stderr } = run('solve expedition in --out out --time-limit 100');
  expect([status, stderr.match(/\w+(?=\.out: it exists)/g)]).toEqual([2, ['illegal', 'json', 'notes']]);
  const after = Object.fromEntries(Object.keys(stored).map((name) => [name, read(`out/${name}.out`)]));
  expect(after).toEqual({ ...stored, worse: '1 1\n', empty: '1 1\n' });
});

test('a bare value that is not ours may answer another input, and stays', () => {
  const { run, read } = workspace({ 'a.in': example('soccer.txt'), 'a.out': '999\n' });
  expect(run('solve soccer a.in --out .')).toMatchObject({ status: 2, stderr: expect.stringContaining('of 999') });
  expect(read('a.out')).toBe('999\n');
});

test('--json writes NAME.json, which check reads, and spares an input of that name', () => {
  const { run, read } = workspace({ 'a.in': example('storm.txt'), 'b.json': example('storm.json') });
  expect(run('solve storm a.in b.json --json --proof --out .').stderr).toContain('b.json: it is an input');
  expect(read('b.json')).toBe(example('storm.json'));
  expect(run('check storm a.in .').stdout).toContain('The proof was checked');
});

test.each([
  ['solve soccer a/1.in b/1.in', 'need --out'],
  ['solve soccer a', 'needs --out'],
  ['solve soccer a b --out out', 'would both be answered in 1.out'],
  ['solve soccer --out out', 'needs files or folders'],
  ['solve soccer absent --out out', 'cannot read absent'],
  ['solve soccer a --out b/1.in', 'it is no folder'],
  ['solve soccer a --out out --explain', 'cannot be used with'],
  ['check soccer a out', 'cannot read out'],
  ['check soccer a b/1.in', 'needs one of answers'],
])('%s is refused', (line, words) => {
  const { run, cwd } = workspace({ 'a/1.in': '', 'b/1.in': '' });
  expect(run(line)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(words) });
  expect(existsSync(join(cwd, 'out'))).toBe(false);
});

test('Ctrl-C saves the plan in hand, and says what is left', async () => {
  const hard = bestplan(['generate', 'expedition', '--kind', 'max-dag-bans']).stdout;
  const { cwd, run } = workspace({ '1.in': MAP, '2.in': hard, '3.in': hard, '4.in': hard });
  const child = spawn(process.execPath, [BIN, 'solve', 'expedition', '.', '--out', 'out', '--time-limit', '100'], {
    cwd,
  });
  await once(child.stdout, 'data');
  child.kill('SIGINT');
  const [[said], [status]] = await Promise.all([once(child.stderr, 'data'), once(child, 'exit')]);
  const left = 4 - readdirSync(join(cwd, 'out')).length;
  expect([status, String(said)]).toEqual([2, expect.stringContaining(`stopped with ${left} input`)]);
  expect(run('check expedition . out --time-limit 0.01').stdout).not.toContain('Wrong');
});

test('check totals the thresholds beside each input, and gives nothing for a missing or illegal plan', () => {
  const answers = { 'out/1.out': '1 1', 'out/2.out': '1 2', 'out/10.out': '1 3' };
  const inputs = ['1', '2', '3', '10'].flatMap((name) => [
    [`in/${name}.in`, FORK],
    [`in/${name}.ans`, THRESHOLDS],
  ]);
  const { status, stdout } = workspace({ ...Object.fromEntries(inputs), ...answers }).run('check expedition in out');
  expect(stdout.match(/^\d+ +\d+ of 10 +\w+/gm)?.map((row) => row.split(/ +/).join(' '))).toEqual([
    '1 7 of 10 Accepted',
    '2 1 of 10 Accepted',
    '3 0 of 10 No',
    '10 0 of 10 Wrong',
  ]);
  expect([status, stdout]).toEqual([1, expect.stringContaining('Score: 8 out of 40.')]);
});

test.each([
  ['7\n', 0, /Passed 1 of 1 input\.\n$/],
  [BEST, 0, /Passed 1 of 1 input\.\n$/],
  [THRESHOLDS.replaceAll('\n', ' '), 0, /Score: 7 out of 10/],
  [THRESHOLDS.slice(2), 2, /a\.ans: .*threshold 10 of 10/],
])('an .ans file of %j', (content, status, words) => {
  const result = workspace({ 'a.in': MAP, 'a.ans': content, 'a.out': BEST }).run('check expedition . .');
  expect([result.status, result.stderr + result.stdout]).toEqual([status, expect.stringMatching(words)]);
});

test('judge scores by thresholds too', () => {
  const files = {
    'a.in': FORK,
    'a.ans': THRESHOLDS,
    'b.in': MAP,
    'b.ans': THRESHOLDS,
    'mine.cjs': 'console.log("1 2")',
  };
  const { stdout } = workspace(files).run('judge 5701 --cases . --json --time-limit 100 -- mine.cjs');
  expect(JSON.parse(stdout)).toMatchObject({
    problem: 'expedition',
    score: { points: 1, outOf: 20 },
    tests: [
      { verdict: 'accepted', score: 0.1 },
      { verdict: 'wrong-answer', score: 0 },
    ],
  });
});
