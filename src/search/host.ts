// Runs a search in workers and keeps the best that they report, so the time limit holds even if a lane never yields.
import type { Search } from '../problems/common/problem.js';
import type { AnySolution } from '../problems/common/solution.js';
import { bestOfBoth, isOpen } from './best-so-far.js';
import type { LaneOrder, LaneReport } from './lane.js';

/** A platform's workers. Each one calls `runLane`. */
export interface Threads {
  readonly available: number;
  start(order: LaneOrder, onReport: (report: LaneReport) => void): Thread;
}

export interface Thread {
  /** Tells the lane of the best that all lanes have reached. */
  share(best: AnySolution): void;
  terminate(): void;
}

export interface SearchJob {
  readonly id: string;
  readonly search: Search<unknown, AnySolution>;
  readonly threads: Threads;
  /** A `Date.now()` time. Without one, the search runs until it has a proof. */
  readonly deadline?: number;
  readonly seed?: number;
  /** Aborting gives the best so far. */
  readonly signal: AbortSignal;
  onProgress(best: AnySolution, index: number): void;
}

/** Lanes aim to end this long before they are terminated, so that their last result arrives. */
const LAST_REPORT_MS = 60;

/** Searches one model after another. What one leaves unused of the time goes to those after it. */
export async function searchAll(job: SearchJob, models: readonly unknown[]): Promise<AnySolution[]> {
  const results: AnySolution[] = [];
  for (const [index, model] of models.entries()) {
    const deadline = job.deadline && Date.now() + (job.deadline - Date.now()) / (models.length - index);
    results.push(await searchOne({ ...job, deadline }, model, index));
  }
  return results;
}

async function searchOne(job: SearchJob, model: unknown, index: number): Promise<AnySolution> {
  const { id, search, threads, deadline, seed, signal } = job;
  let best = search.start(model);
  if (!isOpen(best) || signal.aborted || (deadline !== undefined && deadline <= Date.now())) return best;
  job.onProgress(best, index);

  const count = Math.min(search.lanes, threads.available);
  const lanes: Thread[] = [];
  const ended = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    await new Promise<void>((resolve, reject) => {
      let running = count;
      const receive = (report: LaneReport, from: number): void => {
        if (ended.signal.aborted) return;
        if ('failure' in report) return reject(new Error(report.failure));
        const joined = bestOfBoth(best, report.result);
        if (joined !== best) {
          best = joined;
          job.onProgress(best, index);
          for (const [lane, thread] of lanes.entries()) if (lane !== from && isOpen(best)) thread.share(best);
        }
        if (!isOpen(best) || (report.last && --running === 0)) resolve();
      };
      if (deadline !== undefined) timer = setTimeout(resolve, deadline - Date.now());
      signal.addEventListener('abort', () => resolve(), { signal: ended.signal });
      for (let lane = 0; lane < count; lane++) {
        const order = { id, model, seed, deadline: deadline && deadline - LAST_REPORT_MS, index: lane, count };
        lanes.push(threads.start(order, (report) => receive(report, lane)));
      }
    });
    return best;
  } finally {
    ended.abort();
    clearTimeout(timer);
    for (const thread of lanes) thread.terminate();
  }
}
