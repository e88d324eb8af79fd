import type { Input } from '../text/decode.js';
import type { Examiner } from './examiner.js';
import { MOST_OUTPUT_MEGABYTES } from './running/redirection.js';
import type { Excess, Limits, Run, Runner } from './running/runner.js';

/** `judge-failure`: the program gave a legal plan that beats the reference. */
export type TestVerdict = 'accepted' | 'unconfirmed' | 'wrong-answer' | 'runtime-error' | 'judge-failure' | Excess;

/** The user's program, ready to run. */
export interface Contestant {
  readonly runner: Runner;
  readonly command: readonly string[];
  readonly limits: Limits;
}

export interface Test {
  readonly input: string;
  /** A stored answer. Without one, ours is computed. */
  readonly answer?: Input;
}

export interface Trial {
  readonly verdict: TestVerdict;
  readonly message: string;
  /** The share of the test's points, from 0 to 1. */
  readonly score: number;
  readonly run: Run;
}

const VERDICT_OF_OUTCOME = {
  accepted: 'accepted',
  unconfirmed: 'unconfirmed',
  wrong: 'wrong-answer',
  'our-failure': 'judge-failure',
} as const;

/** Java and Node give up by themselves when their heap is full. */
const HEAP_FULL = /OutOfMemoryError: Java heap space|JavaScript heap out of memory/;

const SIGNAL_CAUSES: Partial<Record<string, string>> = {
  SIGSEGV: 'a bad memory access',
  SIGFPE: 'a division by zero',
  SIGABRT: 'a failed assertion or an uncaught exception',
};

/** Runs a program on one test, and judges it. */
export async function runTrial(
  { runner, command, limits }: Contestant,
  examiner: Examiner,
  { input, answer }: Test,
  signal: AbortSignal,
): Promise<Trial> {
  const run = await runner.run({ command, input, limits, signal });
  const excess = run.excess ?? (run.exitCode !== 0 && HEAP_FULL.test(run.errors) ? 'memory-limit' : undefined);
  if (excess) return { verdict: excess, message: describeExcess(excess, limits), score: 0, run };
  if (run.exitCode !== 0) return { verdict: 'runtime-error', message: describeCrash(run), score: 0, run };
  const { outcome, message, score } = await examiner.ask('examine', input, run.output, answer);
  return { verdict: VERDICT_OF_OUTCOME[outcome], message, score, run };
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
