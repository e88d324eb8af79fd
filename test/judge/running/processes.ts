import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { expect } from 'vitest';

const PATIENTLY = { timeout: 60_000, interval: 20 };

/** Source that starts a child which starts a grandchild. All three write their ids to `file`, and then idle. */
export function familySource(file: string, { detached = false } = {}) {
  return `
    const { spawn } = require('node:child_process');
    const { appendFileSync, readFileSync } = require('node:fs');
    const depth = Number(process.argv[2] ?? 0);
    process.on('SIGTERM', () => {}).on('SIGINT', () => {}).on('SIGHUP', () => {});
    appendFileSync(${JSON.stringify(file)}, process.pid + '\\n');
    if (depth < 2) spawn(process.execPath, [__filename, depth + 1], { stdio: 'inherit', detached: ${detached} });
    const complete = () => readFileSync(${JSON.stringify(file)}, 'utf8').split('\\n').length > 3;
    setTimeout(() => process.exit(), 170000);
  `;
}

function idsIn(file: string) {
  return existsSync(file) ? readFileSync(file, 'utf8').split('\n').slice(0, -1) : [];
}

export async function familyStarted(file: string) {
  await expect.poll(() => idsIn(file).length, PATIENTLY).toBeGreaterThanOrEqual(3);
}

function isRunning(pid: string) {
  if (process.platform !== 'linux') {
    return /^\s*[^Z\s]/.test(spawnSync('ps', ['-o', 'stat=', '-p', pid], { encoding: 'utf8' }).stdout);
  }
  try {
    return !/\) [ZX] /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

export async function expectFamilyGone(file: string) {
  expect(idsIn(file).length).toBeGreaterThanOrEqual(3);
  await expect.poll(() => idsIn(file).filter(isRunning), PATIENTLY).toEqual([]);
}
