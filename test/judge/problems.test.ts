// What single problems ask of the judge: a harness, partial scores, a search for the reference, a setting.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { problems } from '../../src/problems/registry.js';
import { bestplan, scratch } from '../support/cli.js';
import { fixtures } from '../support/fixtures.js';
import { judgeIn } from './judging.js';

/** Judges a program that prints `output` whatever it reads. */
function judgeOutput(id: string, files: Record<string, string>, output: string, flags: string[] = []) {
  const folder = scratch({ ...files, 'mine.cjs': `console.log(${JSON.stringify(output)})` });
  return judgeIn(folder, [id, '--cases', '.', ...flags, '--', 'mine.cjs']);
}

test.each(problems)('a right program for $id is accepted on its example', ({ id }) => {
  const folder = scratch({ 'one.in': readFileSync(`examples/${id}.txt`), 'mine.cjs': fixtures(id).right });
  expect(judgeIn(folder, [id, '--cases', '.', '--', 'mine.cjs']).report.verdict).toBe('accepted');
});

describe('giant-step', () => {
  // Steps of 5, 3, 2 and 1 to a school at 9: the best walk is 5 + 3 + 1.
  const files = { 'one.in': '0 4 9\n\n5 3 2 1\n' };

  test.each([
    ['3\n1 4 9', 100],
    ['3\n5 7 9', 20],
    ['3\n3 6 9', 0],
  ])('the walk %j scores %i', (output, points) => {
    const { status, report } = judgeOutput('giant-step', files, output);
    expect([status, report.score.points]).toEqual([points === 100 ? 0 : 1, points]);
  });

  test('a walk that beats the answer file is no wrong answer', () => {
    const { report } = judgeOutput('giant-step', { ...files, 'one.ans': '3\n3 6 9\n' }, '3\n5 8 9');
    expect(report).toMatchObject({ verdict: 'judge-failure', score: { points: 100 } });
  });
});

test('a plan for expedition is held against our own, and the limits are said to be ours', () => {
  const input = readFileSync('examples/expedition.txt', 'utf8');
  const [cwd, plan] = [
    scratch({ 'one.in': input, 'one.ans': 'not read' }),
    readFileSync('examples/expedition.ans', 'utf8'),
  ];
  const command = [process.execPath, '-e', `console.log(${JSON.stringify(plan)})`];
  const { status, stdout } = bestplan(['judge', 'expedition', '--cases', '.', '--', ...command], { cwd });
  expect(stdout).toMatch(/15 s and 1024 MB \(ours: the statement gives none\).*accepted .* profit \d+/s);
  expect(status).toBe(0);
});

test('--empty-list reaches the reference', () => {
  const files = { 'one.in': '1\n.\n0\n1.000\n1.000\n' };
  expect(judgeOutput('circuits', files, '1').report.verdict).toBe('accepted');
  expect(judgeOutput('circuits', files, '1', ['--empty-list', 'zero']).report.verdict).toBe('wrong-answer');
  expect(judgeOutput('parenting', files, '1', ['--empty-list', 'zero']).stderr).toContain('is for circuits');
});

describe.runIf(spawnSync('g++', ['--version']).status === 0)('a C++ file for cat-and-mouse', () => {
  const game = `#include "game.h"
    // There is no main() here.
    using List = std::vector<int>;
    long long game(int, int, int, List, List, List, List w) { return w[0]; }`;

  test.each([
    ['gets a driver', game],
    ['gets a driver in place of a local main', `${game}\n#ifdef LOCAL\nint main() {}\n#endif`],
  ])('%s', (_, source) => {
    const folder = scratch({ 'one.in': '1\n1 5 1\n0 5 0 7\n', 'mine.cpp': source });
    expect(judgeIn(folder, ['cat-and-mouse', '--cases', '.', '--', 'mine.cpp']).report.verdict).toBe('accepted');
  });
});
