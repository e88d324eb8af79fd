// How a run ended, read before anyone looks at its output.
import { MOST_OUTPUT_MEGABYTES } from './redirection.js';
import type { Excess, Limits, Run } from './runner.js';

export interface Fault {
  readonly verdict: Excess | 'runtime-error';
  readonly message: string;
}

/** Java and Node give up by themselves when their heap is full. */
const HEAP_FULL = /OutOfMemoryError: Java heap space|JavaScript heap out of memory/;

const SIGNAL_CAUSES: Partial<Record<string, string>> = {
  SIGSEGV: 'a bad memory access',
  SIGFPE: 'a division by zero',
  SIGABRT: 'a failed assertion or an uncaught exception',
};

/** The broken limit or the crash. Undefined if the program came to a proper end. */
export function faultOf(run: Run, limits: Limits): Fault | undefined {
  const excess = run.excess ?? (run.exitCode !== 0 && HEAP_FULL.test(run.errors) ? 'memory-limit' : undefined);
  if (excess) return { verdict: excess, message: describeExcess(excess, limits) };
  return run.exitCode === 0 ? undefined : { verdict: 'runtime-error', message: describeCrash(run) };
}

function describeExcess(excess: Excess, { seconds, megabytes }: Limits): string {
  if (excess === 'time-limit') return `it ran for more than ${seconds} s`;
  if (excess === 'memory-limit') return `it needed more than ${megabytes} MB`;
  return `it wrote more than ${MOST_OUTPUT_MEGABYTES} MB`;
}

function describeCrash({ exitCode, signal }: Run): string {
  if (signal === null) return `exit code ${exitCode}`;
  const cause = SIGNAL_CAUSES[signal];
  return `signal ${signal}${cause ? `, often ${cause}` : ''}`;
}
