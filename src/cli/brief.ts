// From the `<problem>` on a command line to the small interface, on this thread or in an examiner's.
import { Worker } from 'node:worker_threads';
import { Examiner } from '../judge/examiner.js';
import { undescribedProblem } from '../judge/undescribed.js';
import { type TestOptions, testableOf } from '../problems/common/testable.js';
import type { Testable } from '../testable.js';
import { findProblem, isDescription } from './arguments.js';
import { UsageError } from './usage-error.js';

/** Plain data, so that it can be sent to a worker. */
export interface Brief extends TestOptions {
  /** An id, or the path of a `.format` file. Absent where the user brings the inputs and names no problem. */
  readonly problem?: string;
  readonly tolerance?: number;
}

export async function openBrief(brief: Brief): Promise<Testable> {
  const { problem, tolerance } = brief;
  if (problem === undefined) return undescribedProblem(tolerance);
  if (isDescription(problem)) return (await import('./description.js')).openDescription(problem, tolerance);
  if (tolerance !== undefined) throw new UsageError(`--tolerance is for a problem of your own: ${problem} is exact`);
  return testableOf(findProblem(problem), brief);
}

export function startExaminer(brief: Brief, signal: AbortSignal): Examiner {
  return new Examiner(new Worker(new URL('./examiner-worker.cjs', import.meta.url), { workerData: brief }), signal);
}
