#!/usr/bin/env node
// The entry point. Plain `solve <problem> [input]` is decided by start-up time, so it loads that problem's solver and
// nothing else. Every other command line goes to main.ts.
import { reportFailure } from './failure.js';
import { isFolder } from './input-folder.js';
import type * as Main from './main.js';
import { loadPrecompiled } from './precompiled.js';
import { catchStopSignals, warnOfStop } from './stopping.js';
import { inputName, print, readInput } from './streams.js';

interface PlainSolver {
  solvePlain(input: Uint8Array): string | Uint8Array | Promise<string>;
  searchPlain?(
    input: Uint8Array,
    stopSignal: () => AbortSignal,
    onStopped: typeof warnOfStop,
  ): string | Promise<string>;
}

const JSON_OPENINGS = [0x7b, 0x5b];

function isPlainSolve([command, id, path = '-', ...rest]: readonly string[]): boolean {
  return command === 'solve' && PLAIN_PROBLEMS.includes(id) && (path === '-' || path[0] !== '-') && rest.length === 0;
}

function runMain(args: readonly string[], input?: Uint8Array): Promise<void> {
  // A path in a variable keeps the bundler from pulling it into this file.
  const path = `${__dirname}/cli/main.cjs`;
  return (require(path) as typeof Main).main(args, input);
}

/** The output is written by now, and an orderly exit would wait for V8 to compile code that will never run. */
function finish(output: string | Uint8Array): void {
  print(output);
  process.exit();
}

function run(args: readonly string[]): Promise<void> | void {
  if (!isPlainSolve(args)) return runMain(args);
  let input: Uint8Array;
  try {
    input = readInput(args[2]);
  } catch (error) {
    if (isFolder(args[2])) return runMain(args);
    throw error;
  }
  if (JSON_OPENINGS.includes(input[0])) return runMain(args, input);
  const solver = loadPrecompiled(`${__dirname}/plain/${args[1]}.cjs`).exports as PlainSolver;
  let output: ReturnType<PlainSolver['solvePlain']>;
  try {
    output = solver.searchPlain?.(input, () => catchStopSignals().signal, warnOfStop) ?? solver.solvePlain(input);
  } catch (error) {
    // The full reader forgives more, knows JSON however it opens, and finds the line that is to blame.
    if (error instanceof Error && error.name === 'InputError') return runMain(args, input);
    throw error;
  }
  return output instanceof Promise ? output.then(finish) : finish(output);
}

const args = process.argv.slice(2);
const fail = (error: unknown): void => reportFailure(error, inputName(args[2]));
try {
  run(args)?.catch(fail);
} catch (error) {
  fail(error);
}
