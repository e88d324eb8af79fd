import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { detectLauncher } from '../../../src/judge/running/launcher.js';
import { scratch } from '../../support/cli.js';
import { INPUT, judgeIn } from '../judging.js';

/** Deeper than any default stack allows; shallower where the system caps the stack. */
const DEPTH = detectLauncher().mostStackMegabytes >= 512 ? 1_000_000 : 5000;

const C = `#include <stdio.h>
  int down(int left) { volatile int frame[8] = {left}; return left ? down(left - 1) + frame[1] : 2; }
  int main() { printf("Case #1: %d\\n", down(${DEPTH})); }`;
const JAVASCRIPT = `const down = (left) => (left ? down(left - 1) + 0 : 2); console.log('Case #1:', down(${DEPTH}));`;
const TYPESCRIPT = `import { readFileSync } from 'fs'; readFileSync(0); ${JAVASCRIPT.replace('(left) =>', '(left: number): number =>')}`;

const LANGUAGES = [
  { file: 'my file.cpp', probe: ['g++', '--version'], source: C },
  { file: 'my file.c', probe: ['gcc', '--version'], source: C },
  { file: 'my file.js', probe: [process.execPath, '--version'], source: JAVASCRIPT },
  {
    file: 'my file.py',
    probe: ['python3', '--version'],
    source: `def down(left):\n  return down(left - 1) + 0 if left else 2\nif __name__ == '__main__':\n  print('Case #1:', down(${DEPTH / 10}))`,
  },
  {
    file: 'my file.java',
    probe: ['javac', '-version'],
    source: `package contest; class Helper { public static class Inner {} }
      public final class Main { static int down(int left) { return left > 0 ? down(left - 1) + 0 : 2; }
      public static void main(String[] args) { System.out.println("Case #1: " + down(${DEPTH})); } }`,
  },
  {
    file: 'my file.rs',
    probe: ['rustc', '--version'],
    source: `fn down(left: u32) -> u32 { let frame = [0u32; 8]; if left > 0 { down(left - 1) + std::hint::black_box(&frame)[1] } else { 2 } }
      fn main() { println!("Case #1: {}", down(${DEPTH})); }`,
  },
];

const isInstalled = ([tool, flag]: string[]) => spawnSync(tool, [flag]).status === 0;

function judgeSource(folder: string, file: string, env?: NodeJS.ProcessEnv) {
  return judgeIn(folder, ['parenting', '--cases', 'one.in', '--', file], env);
}

for (const { file, probe, source } of LANGUAGES) {
  describe.runIf(isInstalled(probe))(file, () => {
    test('recurses deeply, and leaves no file behind', () => {
      const [folder, temporary] = [scratch({ 'one.in': INPUT, [file]: source }), scratch()];
      expect(judgeSource(folder, file, { TMPDIR: temporary }).report.tests).toMatchObject([{ verdict: 'accepted' }]);
      expect([...readdirSync(folder), ...readdirSync(temporary)].sort()).toEqual([file, 'one.in']);
    });

    test('bad syntax is a compile error', () => {
      const { status, report } = judgeSource(scratch({ 'one.in': INPUT, [file]: 'oops ) (' }), file);
      expect([status, report.verdict, report.tests]).toEqual([1, 'compile-error', []]);
      expect(report.compilerOutput).toContain('oops');
    });
  });
}

test.each([
  ['mine.cpp', 'g++'],
  ['mine.c', 'gcc'],
  ['mine.py', 'python'],
  ['mine.java', 'javac'],
  ['mine.rs', 'rustc'],
])('the missing tool for %s is named', (file, tool) => {
  const { status, stderr } = judgeSource(scratch({ 'one.in': INPUT, [file]: '' }), file, { PATH: '', CXX: '', CC: '' });
  expect([status, stderr]).toEqual([2, expect.stringContaining(tool)]);
});

test('JavaScript needs nothing but Node, and may call require in a package of modules', () => {
  const files = { 'package.json': '{ "type": "module" }', 'mine.js': `require('fs'); ${JAVASCRIPT}` };
  const { report } = judgeSource(scratch({ 'one.in': INPUT, ...files }), 'mine.js', { PATH: '' });
  expect(report).toMatchObject({
    verdict: 'accepted',
    memory: process.platform === 'linux' ? 'sampled' : 'unmeasured',
  });
});

test('a node command recurses deeply too', () => {
  const folder = scratch({ 'one.in': INPUT });
  const { report } = judgeIn(folder, ['parenting', '--cases', 'one.in', '--', process.execPath, '-e', JAVASCRIPT]);
  expect(report.verdict).toBe('accepted');
});

describe.skipIf(process.platform === 'win32')('TypeScript', () => {
  /** A project in which only this tool is installed. */
  function judgeWith(tool: string, source: string) {
    const folder = scratch({ 'one.in': INPUT, 'my file.ts': source, 'one.ts': 'export const ONE: number = 1;' });
    const bin = join(folder, 'node_modules/.bin');
    mkdirSync(bin, { recursive: true });
    symlinkSync(resolve('node_modules/.bin', tool), join(bin, tool));
    symlinkSync(process.execPath, join(bin, 'node'));
    return judgeSource(folder, 'my file.ts', { PATH: bin }).report.verdict;
  }

  test.each(['esbuild', 'tsc'])('through %s', (tool) => {
    expect(judgeWith(tool, TYPESCRIPT)).toBe('accepted');
    expect(judgeWith(tool, 'const oops: = (')).toBe('compile-error');
  });

  test.each(['esbuild', 'tsc'])('through %s, with parameter properties, and await beside require', (tool) => {
    const source = `import { ONE } from './one';
      class Day { handovers = this.half * 2; constructor(private half: number) {} }
      require('fs');
      console.log('Case #1:', await Promise.resolve(new Day(ONE).handovers));`;
    expect(judgeWith(tool, source)).toBe('accepted');
  });

  test.skipIf(process.allowedNodeEnvironmentFlags.has('--experimental-strip-types'))('with no tool', () => {
    const { status, stderr } = judgeSource(scratch({ 'one.in': INPUT, 'mine.ts': '' }), 'mine.ts', { PATH: '' });
    expect([status, stderr]).toEqual([2, expect.stringContaining('esbuild, tsc, tsx')]);
  });
});
