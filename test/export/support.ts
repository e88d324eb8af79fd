import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';

export function run([command, ...args]: string[], input: string | Uint8Array = '', cwd?: string) {
  return spawnSync(command, args, { input, cwd, encoding: 'utf8', maxBuffer: 2 ** 28 });
}

/** The oldest Node that an exported program must run on: `$NODE12`, or `node12` on the PATH. */
export const node12 = process.env.NODE12 || (run(['node12', '--version']).status === 0 ? 'node12' : undefined);

export const oldestNode = node12 ?? process.execPath;

export function filesUnder(folder: string) {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll('\\', '/'))
    .sort();
}

export function compiled(source: string, folder: string) {
  const program = join(folder, 'program');
  expect(run(['g++', source, '-o', program]).stderr).toBe('');
  return program;
}

/** A small problem of a user's own: print the place of a greatest number. */
export const OWN = {
  'greatest.format': 'n: 2..3\na[n]: 1..2\n',
  'first.py': 'input()\na = input().split()\nprint(a.index(max(a)) + 1, end="\\r\\n" if len(a) % 2 else "")\n',
};
