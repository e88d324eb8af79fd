import type { Input } from '../text/decode.js';
import type { Examiner } from './examiner.js';
import type { Program } from './languages/program.js';
import { faultOf } from './running/ending.js';
import type { Excess, Limits, Run } from './running/runner.js';

/** `judge-failure`: the program gave a legal plan that beats the reference. */
export type TestVerdict = 'accepted' | 'unconfirmed' | 'wrong-answer' | 'runtime-error' | 'judge-failure' | Excess;

/** The user's program, ready to run. */
export interface Contestant {
  readonly program: Program;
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

/** Runs a program on one test, and judges it. */
export async function runTrial(
  { program, limits }: Contestant,
  examiner: Examiner,
  { input, answer }: Test,
  signal: AbortSignal,
): Promise<Trial> {
  const run = await program.run({ input, limits, signal });
  const fault = faultOf(run, limits);
  if (fault) return { ...fault, score: 0, run };
  const { outcome, message, score } = await examiner.ask('examine', input, run.output, answer);
  return { verdict: VERDICT_OF_OUTCOME[outcome], message, score, run };
}
