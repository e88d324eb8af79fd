// Other tests run, or choose their depth, by what is detected here. A fault in it must not switch them off unseen.
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { detectLauncher } from '../../../src/judge/running/launcher.js';

const succeeds = (command: string, ...args: string[]) => spawnSync(command, args).status === 0;

test('memory is exact on Linux with perl, sampled without it, and unmeasured elsewhere', () => {
  const onLinux = succeeds('perl', '-e', '1') ? 'exact' : 'sampled';
  expect(detectLauncher().memory).toBe(process.platform === 'linux' ? onLinux : 'unmeasured');
});

test.each([300, 512, 1024])('a stack of %i MB is offered just if the system allows it', (megabytes) => {
  const allowed = succeeds('/bin/sh', '-c', `ulimit -S -s ${megabytes * 1024}`);
  expect(detectLauncher().mostStackMegabytes >= megabytes).toBe(allowed);
});
