import type { Answer, Jury, Test } from './jury.js';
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

export interface Trial {
  readonly verdict: TestVerdict;
  readonly message: string;
  /** The share of the test's points, from 0 to 1. */
  readonly score: number;
  readonly run: Run;
  /** The stored answer or the reference's, if there was one. */
  readonly answer?: Answer;
  readonly wrongCase?: number;
}

const VERDICT_OF_OUTCOME = {
  accepted: 'accepted',
  unconfirmed: 'unconfirmed',
  wrong: 'wrong-answer',
  'our-failure': 'judge-failure',
} as const;

/** Whether a verdict says that something is wrong. */
export function isFault(verdict: TestVerdict): boolean {
  return verdict !== 'accepted' && verdict !== 'unconfirmed';
}

/** Runs a program on one test, and judges it. */
export async function runTrial(
  { program, limits }: Contestant,
  jury: Jury,
  test: Test,
  signal: AbortSignal,
): Promise<Trial> {
  const run = await program.run({ input: test.input, limits, signal });
  // Asked even after a crash: an input that the reference cannot take either accuses nobody.
  const answer = await jury.givenAnswer(test, signal);
  const fault = faultOf(run, limits);
  if (fault) return { ...fault, score: 0, run, answer };
  const { outcome, ...verdict } = await jury.examine(test.input, run.output, answer, signal);
  return { ...verdict, verdict: VERDICT_OF_OUTCOME[outcome], run, answer };
}
