import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { bestplan, scratch } from '../../../support/cli.js';
import { INPUT } from '../../judging.js';
import { enterFolder, has, signal, tryProgram, trySource } from '../trying.js';

const hasSanitizers = spawnSync('g++', ['-print-file-name=libasan.so'], { encoding: 'utf8' }).stdout?.startsWith('/');

async function diagnosisOf(name: string, lines: string[], verdict = 'runtime-error') {
  const { program } = await trySource(name, lines.join('\n'));
  return program.diagnose?.({ input: '20 22\n', verdict, signal });
}

const READ = '#include <stdio.h>\nint a, b; void start() { scanf("%d %d", &a, &b); }';

describe.runIf(hasSanitizers)('the line is named', () => {
  test('of a missing return, by the compiler and by the sanitizer', async () => {
    const lines = [READ, 'int report() { int unused; printf("%d", a); }', 'int main() { start(); report(); }'];
    expect(await diagnosisOf('my (1).cpp', lines)).toEqual({
      warnings: [expect.stringMatching(/^my \(1\)\.cpp:3: no return statement/)],
      findings: [expect.stringMatching(/^my \(1\)\.cpp:3: execution reached the end/)],
    });
  });

  test('of each fault in C, with named files', async () => {
    const lines = [
      READ,
      'int table[20];',
      'int main() { freopen("sum.in", "r", stdin); freopen("sum.out", "w", stdout); start();',
      'printf("%d", a * 200000000);',
      'table[a] = 1; }',
    ];
    expect((await diagnosisOf('a.c', lines, 'wrong-answer'))?.findings).toEqual([
      expect.stringMatching(/^a\.c:5: signed integer overflow: 20 \* 200000000/),
      expect.stringMatching(/^a\.c:6: index 20 out of bounds/),
    ]);
  });

  test('of an index past the end of a vector, though within its capacity', async () => {
    const lines = [
      READ,
      '#include <vector>',
      'int main() { start(); std::vector<int> v(a); v.reserve(99);',
      'return v[b]; }',
    ];
    expect((await diagnosisOf('a.cpp', lines))?.findings).toEqual([
      expect.stringMatching(/^a\.cpp:5: .*index 22.* 20 elements/),
    ]);
  });

  test('of nothing in a sound program, which may leak', async () => {
    const lines = [READ, '#include <stdlib.h>', 'int main() { start(); printf("%p", malloc(a)); }'];
    expect(await diagnosisOf('a.c', lines, 'wrong-answer')).toEqual({ warnings: [], findings: [] });
  });
});

test.runIf(hasSanitizers).each([
  ['judge', '--cases', '.'],
  ['stress', '--budget', '100'],
])('%s shows the standard, the warning and the finding', (command, ...flags) => {
  const cwd = scratch({ 'one.in': INPUT, 'a.cpp': 'int requires;\nint main() { return 1 / requires + 1 / 0; }' });
  const { status, stdout } = bestplan([command, 'parenting', ...flags, '--time-limit', '100', '--', 'a.cpp'], { cwd });
  expect(stdout).toMatch(/as C\+\+17.*compiler warns:\n +a\.cpp:2: division.*sanitizers found:\n +a\.cpp:2: division/s);
  expect(status).toBe(1);
});

test.runIf(has('gcc') && process.platform !== 'win32')('without sanitizers, only the warnings are given', async () => {
  const folder = enterFolder({
    plain: '#!/bin/sh\ncase "$*" in *-fsanitize*) echo "cannot find -lasan"; exit 1;; esac\nexec gcc "$@"',
    'a.c': 'int main() { return 1 / 0; }',
  });
  vi.stubEnv('CC', join(folder, 'plain'));
  const { program } = await tryProgram(['a.c']);
  expect(await program.diagnose?.({ input: '', verdict: 'runtime-error', signal })).toEqual({
    warnings: [expect.stringContaining('a.c:1: division by zero')],
    findings: [],
  });
});
