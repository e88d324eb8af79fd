import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('the built types tell numbered nodes from named ones', () => {
  const words = ['node_modules/typescript/bin/tsc', '-p', 'test/engines/flow/typed'];
  const { status, stdout } = spawnSync(process.execPath, words, { encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});
