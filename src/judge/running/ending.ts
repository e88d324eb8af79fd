// How a run ended, read before anyone looks at its output.
import { MOST_OUTPUT_MEGABYTES } from './redirection.js';
import type { Excess, Limits, Run } from './runner.js';

export interface Fault {
  readonly verdict: Excess | 'runtime-error';
  readonly message: string;
}

/** The last words of a program that was refused memory, in C++, Python, Java, Node and Rust. */
const OUT_OF_MEMORY = [
  /(?:instance of|exception of type) '?std::bad_alloc/,
  /^[\w.]*MemoryError\b/m,
  /OutOfMemoryError(?:$|: (?!unable to create))/m,
  /JavaScript heap out of memory|Fatal JavaScript (?:invalid size|out of memory)|Array buffer allocation failed/,
  /^memory allocation of \d+ bytes failed/m,
];

/** Python and Java end with exit code 0 when a thread other than the first one dies. */
const THREAD_DIED =
  /Exception in thread (?:"|.*:\r?\nTraceback)|(?:Unhandled exception|Exception ignored) in thread started by/;

const SIGNAL_CAUSES: Partial<Record<string, string>> = {
  SIGSEGV: 'a bad memory access',
  SIGFPE: 'a division by zero',
  SIGABRT: 'a failed assertion or an uncaught exception',
};

/** The broken limit or the crash. Undefined if the program came to a proper end. */
export function faultOf(run: Run, limits: Limits): Fault | undefined {
  const crashed = run.exitCode !== 0 || THREAD_DIED.test(run.errors);
  const refused = crashed && OUT_OF_MEMORY.some((words) => words.test(run.errors));
  const excess = run.excess ?? (refused ? 'memory-limit' : undefined);
  if (excess) return { verdict: excess, message: describeExcess(excess, limits) };
  return crashed ? { verdict: 'runtime-error', message: describeCrash(run) } : undefined;
}

function describeExcess(excess: Excess, { seconds, megabytes }: Limits): string {
  if (excess === 'time-limit') return `it ran for more than ${seconds} s`;
  if (excess === 'memory-limit') return `it needed more than ${megabytes} MB`;
  return `it wrote more than ${MOST_OUTPUT_MEGABYTES} MB`;
}

function describeCrash({ exitCode, signal }: Run): string {
  if (exitCode === 0) return 'an uncaught exception in a thread';
  if (signal === null) return `exit code ${exitCode}`;
  const cause = SIGNAL_CAUSES[signal];
  return `signal ${signal}${cause ? `, often ${cause}` : ''}`;
}
