import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BIN, bestplan, scratch } from '../support/cli.js';

/** `preload` runs first in every thread. */
function solveAfter(preload: string, input: string) {
  const cwd = scratch({ 'preload.cjs': `const threads = require('node:worker_threads'); ${preload}`, input });
  const args = ['--require', './preload.cjs', BIN, 'solve', 'expedition', 'input', '--json', '--time-limit', '1000'];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  return { status, stderr, solutions: JSON.parse(stdout) };
}

const largeMap = () => bestplan(['generate', 'expedition', '--kind', 'max-dag-flow']).stdout;

test('a hundred copies of the example all get its optimum', () => {
  const example = JSON.parse(readFileSync('examples/expedition.json', 'utf8'));
  const { solutions } = solveAfter('', JSON.stringify(Array(100).fill(example).flat()));
  expect(solutions).toMatchObject(Array(100).fill({ status: 'optimal', value: 13 }));
});

test('when no worker can start, the main thread searches', () => {
  const result = solveAfter("if (!threads.isMainThread) throw new Error('no threads');", largeMap());
  expect(result).toMatchObject({ status: 0, stderr: '', solutions: [{ status: 'optimal' }] });
});

test('when every worker dies, the best plan is printed', () => {
  const dying = `if (!threads.isMainThread) {
    const post = threads.parentPort.postMessage.bind(threads.parentPort);
    threads.parentPort.postMessage = (report) => (report.result ? process.exit(9) : post(report));
  }`;
  const result = solveAfter(dying, largeMap());
  expect(result).toMatchObject({ status: 0, solutions: [{ status: 'feasible' }] });
  expect(result.stderr).toContain("one of the search's threads failed: it exited with code 9");
});
