import { spawnSync } from 'node:child_process';
import { closeSync, mkdirSync, openSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';

/** Inputs, outputs and compiled programs. */
export const WORK = 'build/bench';
export const BESTPLAN = [process.execPath, 'dist/bin.cjs'];

/** The compiled program, or `undefined` if there is no compiler or a header is missing. */
export function compile(source: string, ...flags: string[]): string | undefined {
  mkdirSync(WORK, { recursive: true });
  const program = `${WORK}/${basename(source, '.cpp')}`;
  const { status } = spawnSync(process.env.CXX ?? 'g++', ['-O2', '-std=c++17', '-o', program, source, ...flags]);
  return status === 0 ? program : undefined;
}

/** Runs a whole process from one file to another, and gives its wall time in milliseconds. */
export function timeProcess([program, ...args]: readonly string[], input: string, output: string): number {
  const files = [openSync(input, 'r'), openSync(output, 'w')];
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, { stdio: [...files, 'pipe'] });
  const milliseconds = performance.now() - start;
  for (const file of files) closeSync(file);
  if (status !== 0) throw new Error(`${[program, ...args].join(' ')} < ${input} failed: ${String(stderr)}`);
  return milliseconds;
}

/** The peak resident megabytes of one more run of ours, which reports them as it exits. */
export function peakMegabytes(args: readonly string[], input: string): number {
  const [node, bin] = BESTPLAN;
  timeProcess([node, '--require', './bench/report-memory.cjs', bin, ...args], input, `${WORK}/unused.out`);
  return Number(readFileSync(`${WORK}/peak-kilobytes`, 'utf8')) / 1024;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
