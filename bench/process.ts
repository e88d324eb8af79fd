import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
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

export interface Timed {
  readonly words: readonly string[];
  readonly output: string;
}

/** The median wall milliseconds of whole processes. They take turns, so that a noisy moment falls on all of them. */
export function timeInTurn(commands: readonly Timed[], input: string, runs: number): number[] {
  const order = JSON.stringify({ input, runs, commands });
  const printed = execFileSync(process.execPath, ['bench/time-rounds.cjs', order], { encoding: 'utf8' });
  const rounds = JSON.parse(printed) as number[][];
  return commands.map((_, column) => median(rounds.map((round) => round[column])));
}

/** Runs one process from one file to another, and gives its wall time in milliseconds. */
export function timeProcess(words: readonly string[], input: string, output: string): number {
  return timeInTurn([{ words, output }], input, 1)[0];
}

/** The peak resident megabytes of one more run of a Node process, which reports them as it exits. */
export function peakMegabytes([node, ...args]: readonly string[], input: string): number {
  timeProcess([node, '--require', './bench/report-memory.cjs', ...args], input, `${WORK}/unused.out`);
  return Number(readFileSync(`${WORK}/peak-kilobytes`, 'utf8')) / 1024;
}

/** The median milliseconds of a warm call of the library's `solve`, on all of a file's instances. */
export function timeWarmCall(id: string, input: string, runs: number): number {
  const output = `${WORK}/warm-calls.json`;
  timeProcess([process.execPath, 'bench/warm-call.mjs', id, String(runs)], input, output);
  return median(JSON.parse(readFileSync(output, 'utf8')) as number[]);
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
