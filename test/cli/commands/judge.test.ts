import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { detectLauncher } from '../../../src/judge/running/launcher.js';
import { INPUT, judgeIn, RIGHT } from '../../judge/judging.js';
import { expectFamilyGone, familySource, familyStarted } from '../../judge/running/processes.js';
import { BIN, bestplan, scratch } from '../../support/cli.js';
import { fixtures } from '../../support/fixtures.js';

const { right, wrong } = fixtures('parenting');
const { memory } = detectLauncher();

function judgeOne(source: string, flags: string[] = []) {
  const folder = scratch({ 'one.in': INPUT, 'mine.cjs': source });
  return judgeIn(folder, ['parenting', '--cases', '.', ...flags, '--', 'mine.cjs']);
}

test('the built-in suite accepts a right program', () => {
  const cwd = scratch({ 'my program.cjs': right });
  const command = [process.execPath, 'my program.cjs'];
  const { status, stdout, stderr } = bestplan(['judge', 'parenting', '--time-limit', '100', '--', ...command], { cwd });
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toContain("100 s (yours) and 512 MB (the statement's)");
  expect(stdout).toMatch(/^max-tight-1 +accepted +\d+\.\d{3} s /m);
  expect(stdout).toMatch(/^Passed (\d+) of \1 tests\.$/m);
});

test('the built-in suite rejects a wrong one', () => {
  const { status, report } = judgeIn(scratch({ 'mine.cjs': wrong[0].source }), ['parenting', '--', 'mine.cjs']);
  expect([status, report.verdict, report.tests.length]).toEqual([1, 'wrong-answer', report.total]);
  expect(report.passed).toBeLessThan(report.total);
});

test('the JSON report has its documented fields', () => {
  expect(judgeOne(right).report).toEqual({
    problem: 'parenting',
    verdict: 'accepted',
    passed: 1,
    total: 1,
    score: null,
    limits: { seconds: 100, megabytes: 512 },
    limitsStated: true,
    memory,
    compilerOutput: null,
    tests: [
      {
        name: 'one',
        verdict: 'accepted',
        message: '2 handovers, the optimum',
        seconds: expect.any(Number),
        megabytes: memory === 'unmeasured' ? null : expect.any(Number),
        score: 1,
        subtasks: ['small', 'large'],
        exitCode: 0,
        signal: null,
        stderr: '',
      },
    ],
  });
});

test.each([
  ['accepted', `process.stdout.write('\\ufeff${RIGHT}  \\r\\n\\r\\n')`, []],
  ['wrong-answer', '', []],
  ['wrong-answer', `console.log('${RIGHT}', 7)`, []],
  ['runtime-error', `console.log('${RIGHT}'); process.exit(3)`, []],
  ['time-limit', 'for (;;);', ['--time-limit', '0.2']],
  ['output-limit', 'for (;;) console.log("1".repeat(1e5))', []],
  ['memory-limit', 'for (const kept = []; ; ) kept.push(Array(1e5).fill(1))', ['--memory-limit', '100']],
])('%s: %s', (verdict, source, flags) => {
  const { status, report } = judgeOne(source, flags);
  expect([status, report.verdict]).toEqual([verdict === 'accepted' ? 0 : 1, verdict]);
});

test('a crash is shown with its code and the end of its standard error, as text', () => {
  const cwd = scratch({
    'one.in': INPUT,
    'mine.cjs': 'console.error("early\\n".repeat(99) + "\\x1b[2Jlast"); process.exit(3)',
  });
  const { stdout } = bestplan(['judge', 'parenting', '--cases', '.', '--', 'mine.cjs'], { cwd });
  expect(stdout).toMatch(/runtime error .* exit code 3\n {4}…\n( {4}early\n){14} {4}\\u001b\[2Jlast\n/);
});

test("a sanitizer's report ends at the line at fault", () => {
  const report = `SUMMARY: mine.cpp:15\nShadow bytes around the buggy address:\n${'fa fa\n'.repeat(30)}`;
  const cwd = scratch({ 'one.in': INPUT, 'mine.cjs': `console.error(${JSON.stringify(report)}); process.exit(1)` });
  expect(bestplan(['judge', 'parenting', '--cases', '.', '--', 'mine.cjs'], { cwd }).stdout).toContain(
    'mine.cpp:15\n\n',
  );
});

describe('--cases', () => {
  const judgeCases = (files: Record<string, string | Uint8Array>) =>
    judgeIn(scratch({ 'mine.cjs': right, ...files }), ['parenting', '--cases', '.', '--', 'mine.cjs']);

  test('takes .ans, .out or no answer, in natural order, however they were saved', () => {
    const { report } = judgeCases({
      '10.in': Buffer.from(`\ufeff${INPUT.replaceAll('\n', '\r\n')}`, 'utf16le'),
      '2.in': INPUT,
      '2.out': 'Case #1: 4',
      '1.in': INPUT,
      '1.ans': `\ufeff${RIGHT} \r\n`,
    });
    expect(report.tests).toMatchObject([
      { name: '1', verdict: 'accepted' },
      { name: '2', verdict: 'wrong-answer', message: expect.stringContaining('our solver accepts the output') },
      { name: '10', verdict: 'accepted' },
    ]);
  });

  test.each([
    [{}, 'holds no .in file'],
    [{ 'a.in': INPUT, 'b.in': '1\n1 x' }, 'b.in: line 2, column 3'],
    [{ 'a.in': INPUT, 'a.ans': 'two' }, 'a.ans: line 1, column 1'],
    [{ 'a.in': '{}' }, 'not JSON'],
  ])('refuses %j before anything runs', (files, message) => {
    expect(judgeCases(files)).toEqual({ status: 2, report: undefined, stderr: expect.stringContaining(message) });
  });
});

test.each([
  [[], 'missing required argument'],
  [['--', 'absent.cpp'], 'cannot run "absent.cpp": no such file'],
  [['--', 'node mine.js'], 'there is no shell'],
  [['--', 'LICENSE'], 'neither executable nor a source file'],
  [['--time-limit', '0', '--', 'node'], 'above 0'],
])('%j is bad usage', (args, message) => {
  expect(bestplan(['judge', 'parenting', ...args])).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

describe.skipIf(process.platform === 'win32').each(['judge', 'stress'])('%s', (command) => {
  async function interrupt(signal: NodeJS.Signals) {
    const [cwd, temporary] = [scratch(), scratch()];
    const ids = join(cwd, 'ids');
    writeFileSync(join(cwd, 'family.cjs'), familySource(ids));
    const child = spawn(process.execPath, [BIN, command, 'parenting', '--time-limit', '150', '--', 'family.cjs'], {
      cwd,
      env: { ...process.env, TMPDIR: temporary },
      stdio: 'ignore',
    });
    await familyStarted(ids);
    child.kill(signal);
    expect(await once(child, 'exit')).toEqual([null, signal]);
    await expectFamilyGone(ids);
    return readdirSync(temporary);
  }

  test.each(['SIGINT', 'SIGTERM', 'SIGHUP'] as const)('leaves no process and no folder after %s', async (signal) => {
    expect(await interrupt(signal)).toEqual([]);
  });

  test.runIf(memory === 'exact')('leaves no process even when it is killed outright', async () => {
    expect(await interrupt('SIGKILL')).toHaveLength(1);
  });
});
