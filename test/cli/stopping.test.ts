import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { BIN, bestplan, scratch } from '../support/cli.js';

/** Signals the process twice, as `timeout` does, as soon as it listens. */
const signalling = (signal: string) => `process.on('newListener', (name) => {
  if (name === 'SIGTERM') for (const ms of [0, 5]) setTimeout(() => process.kill(process.pid, '${signal}'), ms);
});`;

test.each([
  ['SIGTERM', 'circuits', 'beyond-cover', []],
  ['SIGINT', 'circuits', 'beyond-cover', []],
  ['SIGINT', 'circuits', 'beyond-cover', ['--seed', '2']],
  ['SIGTERM', 'expedition', 'max-random', ['--time-limit', '1000']],
])('%s makes solve %s print its best (%s %s)', (signal, id, kind, flags) => {
  const cwd = scratch({
    'in.txt': bestplan(['generate', id, '--kind', kind]).stdout,
    'signal.cjs': signalling(signal),
  });
  const args = ['--require', './signal.cjs', BIN, 'solve', id, 'in.txt', ...flags];
  expect(spawnSync(process.execPath, args, { cwd, encoding: 'utf8' })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^[\d \n]+$/),
    stderr: expect.stringMatching(
      /^bestplan: the search was stopped, and -?\d+ is not proved optimal; the bound is \d+\n$/,
    ),
  });
});
