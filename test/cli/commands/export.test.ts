import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { builtInSuite } from '../../../src/judge/suite.js';
import { testableOf } from '../../../src/problems/common/testable.js';
import { problemWithId } from '../../../src/problems/registry.js';
import { filesUnder, OWN, run } from '../../export/support.js';
import { BIN, bestplan, scratch } from '../../support/cli.js';

const exporting = (cwd: string, line: string) => bestplan(['export', ...line.split(' ')], { cwd });

test.skipIf(process.platform === 'win32')('--harness joins a folder, and its command builds a program', () => {
  const cwd = scratch({
    'mine.cpp':
      '#include "game.h"\nusing List = std::vector<int>;\nlong long game(int n, int, int, List, List, List, List) { return n; }',
    'input.txt': readFileSync('examples/cat-and-mouse.txt'),
  });
  const { stdout } = bestplan(['export', 'Tom and Jerry', '--harness', "Tom's"], { cwd });
  expect(run(['sh', '-ec', stdout.replace(/.*/, '')], '', cwd).stdout).toBe('4\n3\n7\n');
  expect(exporting(cwd, 'cat-and-mouse --harness .').status).toBe(0);
  expect(exporting(cwd, 'cat-and-mouse --harness .').stderr).toContain('it already holds game.h');
});

test.skipIf(process.platform === 'win32')('--tests groups the suite by subtask, and judge reads it back', async () => {
  const cwd = scratch();
  expect(exporting(cwd, 'brewery --tests new/tests').status).toBe(0);
  const folder = join(cwd, 'new/tests');
  expect(readdirSync(cwd)).toEqual(['new']);
  expect(readdirSync(folder).sort()).toEqual([
    'sample',
    'subtask-full',
    'subtask-linear',
    'subtask-small-denominator',
    'subtasks.txt',
  ]);
  expect(readFileSync(join(folder, 'sample/sample-1.ans'), 'utf8')).toBe('8\n42/1\n');

  const testable = await testableOf(problemWithId('brewery'));
  const inputs = filesUnder(folder).filter((path) => path.endsWith('.in'));
  const written = inputs.map((path) => [basename(path, '.in'), readFileSync(join(folder, path), 'utf8')]);
  const suite = builtInSuite(testable).map(({ name, input }) => [name, input()]);
  expect(Object.fromEntries(written)).toEqual(Object.fromEntries(suite));

  // A program that knows the answers which the list gives for the first subtask, and no others.
  const linear = readFileSync(join(folder, 'subtasks.txt'), 'utf8').split('\n\n')[0].split('\n').slice(1);
  const known = linear.map((stem) => {
    const sum = run(['cksum'], readFileSync(join(folder, `${stem}.in`))).stdout.trim();
    return `'${sum}') cat "$0/${stem}.ans";;`;
  });
  const program = ['sh', '-c', `case $(cksum) in ${known.join(' ')} esac`, folder];
  const { stdout } = bestplan([
    'judge',
    'brewery',
    '--json',
    '--time-limit',
    '100',
    '--cases',
    folder,
    '--',
    ...program,
  ]);
  expect(JSON.parse(stdout).score).toMatchObject({ points: 30, outOf: 100 });
});

test.each([
  ['soccer', 'say what to export'],
  ['soccer --tests a --package b', 'cannot be used with'],
  ['expedition --submission a.js', 'takes outputs, not a program'],
  ['greatest.format --submission a.js', 'only describes an input'],
  ['soccer --harness a', 'has no harness'],
  ['circuits --submission a.js --empty-list zero', '--empty-list does not apply to --submission'],
  ['soccer --package a --checker first.py', '--checker does not apply to the package of soccer'],
  ['greatest.format --tests a', 'give --reference'],
  ['greatest.format --package a --reference gone.py', 'there is no file gone.py'],
  ['greatest.format --package a --reference full.zip', 'as source in C++'],
  ['soccer --submission first.py', 'it exists; remove it'],
  ['soccer --package full.zip', 'it exists; remove it'],
  ['soccer --package gone/a.zip', 'no such file or folder'],
  ['soccer --tests .', 'it exists, and is not empty'],
  ['soccer --tests first.py', 'it is no folder'],
  ['soccer --tests first.py/a', 'not a folder'],
  ['soccer --tests -', 'cannot hold a folder'],
  ['greatest.format --tests a/b --reference crash.py', 'the reference crash.py crashed'],
  ['greatest.format --package a.zip --reference first.py --checker crash.py', 'the checker crash.py'],
  ['soccer --tests a --reference zero.py', 'the reference zero.py gives a wrong answer'],
])('export %s is refused, and leaves nothing', (line, cause) => {
  const files = { ...OWN, 'full.zip': 'mine', 'zero.py': 'print(0)', 'crash.py': 'assert input() < "3"\nprint(1)' };
  const cwd = scratch(files);
  expect(exporting(cwd, line)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
  expect(Object.fromEntries(readdirSync(cwd).map((name) => [name, readFileSync(join(cwd, name), 'utf8')]))).toEqual(
    files,
  );
});

test.skipIf(process.platform === 'win32').each(['--tests', '--package'])('Ctrl-C during %s leaves nothing', (flag) => {
  const interrupt = `const fs = require('node:fs');
const write = fs.writeFileSync;
fs.writeFileSync = (path, ...rest) => {
  write(path, ...rest);
  if (String(path).endsWith('.ans')) process.kill(process.pid, 'SIGINT');
};`;
  const cwd = scratch({ 'interrupt.cjs': interrupt });
  mkdirSync(join(cwd, 'empty'));
  const args = ['--require', './interrupt.cjs', BIN, 'export', 'soccer', flag, 'empty'];
  expect(spawnSync(process.execPath, args, { cwd }).signal).toBe('SIGINT');
  expect(readdirSync(join(cwd, 'empty'))).toEqual([]);
  expect(filesUnder(cwd)).toEqual(['interrupt.cjs']);
});
