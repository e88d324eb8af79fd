// From the `<problem>` on a command line to the small interface, on this thread or in an examiner's.
import { Worker } from 'node:worker_threads';
import { Examiner } from '../judge/examiner.js';
import { type TestOptions, testableOf } from '../problems/common/testable.js';
import type { Testable } from '../testable.js';
import { findProblem } from './arguments.js';

/** Plain data, so that it can be sent to a worker. */
export interface Brief extends TestOptions {
  readonly problem: string;
}

export function openBrief(brief: Brief): Promise<Testable> {
  return testableOf(findProblem(brief.problem), brief);
}

export function startExaminer(brief: Brief, signal: AbortSignal): Examiner {
  return new Examiner(new Worker(new URL('./examiner-worker.cjs', import.meta.url), { workerData: brief }), signal);
}
