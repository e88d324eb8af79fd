import { spawnSync } from 'node:child_process';
import { BIN } from '../support/cli.js';

/** A parenting input whose answer is `RIGHT`. */
export const INPUT = '1\n1 1\n540 600\n840 900\n';
export const RIGHT = 'Case #1: 2';

/** Runs `judge --json` in a folder. The time limit is one that no load on the machine reaches. */
export function judgeIn(cwd: string, args: string[], env: NodeJS.ProcessEnv = {}) {
  const [id, ...rest] = args;
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [BIN, 'judge', id, '--json', '--time-limit', '100', ...rest],
    {
      cwd,
      env: { ...process.env, ...env },
      encoding: 'utf8',
    },
  );
  return { status, stderr, report: stdout === '' ? undefined : JSON.parse(stdout) };
}
