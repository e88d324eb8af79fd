import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { type ProgramRequest, prepareProgram } from '../../../src/judge/languages/program.js';
import { faultOf } from '../../../src/judge/running/ending.js';
import { detectLauncher } from '../../../src/judge/running/launcher.js';
import { Runner } from '../../../src/judge/running/runner.js';
import { scratch } from '../../support/cli.js';

export const launcher = detectLauncher();
export const signal = new AbortController().signal;

export const has = (tool: string, flag = '--version') => spawnSync(tool, [flag]).status === 0;

/** Makes a user's folder, and works in `inner` of it until the test ends. A file that starts with `#!` is executable. */
export function enterFolder(files: Record<string, string | Uint8Array>, inner = '.') {
  const [folder, before] = [scratch(), process.cwd()];
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    if (typeof content === 'string' && content.startsWith('#!')) chmodSync(path, 0o755);
  }
  process.chdir(join(folder, inner));
  onTestFinished(() => {
    process.chdir(before);
    vi.unstubAllEnvs();
  });
  return folder;
}

/** Prepares a program in the current folder, and runs it on `20 22`. */
export async function tryProgram(words: string[], request: Partial<ProgramRequest> & { input?: string } = {}) {
  const { megabytes = 256, input = '20 22\n' } = request;
  const program = await prepareProgram(new Runner(launcher, scratch()), { words, megabytes, signal, ...request });
  const limits = { seconds: 100, megabytes };
  const run = await program.run({ input, limits, signal });
  const verdict = faultOf(run, limits)?.verdict;
  /** What it printed, or else its fault. */
  const result = verdict ?? Buffer.from(run.output).toString().trim();
  return { program, run, result, notes: program.notes?.join('\n') };
}

/** The same for one source file, alone in its folder. */
export function trySource(name: string, text: string, request?: Parameters<typeof tryProgram>[1]) {
  enterFolder({ [name]: text });
  return tryProgram([name], request);
}
