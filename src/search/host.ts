// Runs a search in workers and keeps the best that they report, so the time limit holds even if a lane never yields.
import type { Search } from '../problems/common/problem.js';
import type { AnySolution } from '../problems/common/solution.js';
import { isOpen } from './best-so-far.js';
import { Crew, type Threads } from './crew.js';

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
  /** Hears of each lane that fails at its work. */
  readonly onFailure?: (message: string) => void;
}

/** Lanes aim to end this long before they are terminated, so that their last result arrives. */
const LAST_REPORT_MS = 60;
const FIRST_LOOK_SECONDS = { least: 0.02, most: 0.2 };
/** A longer timer would go off at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/**
 * Of several models, each first gets a short look, so that no easy one waits behind a hard one. Those still open then
 * share the time equally, and again if that leaves more for them.
 */
export async function searchAll(job: SearchJob, models: readonly unknown[]): Promise<AnySolution[]> {
  const { id, search, seed, signal } = job;
  const results = models.map((model) => search.start(model));
  const deadline = (job.deadline ?? Infinity) - LAST_REPORT_MS;
  const crew = new Crew(search, job.threads, job.onFailure);
  const dismiss = (): void => crew.dismiss();
  const msLeft = (job.deadline ?? Infinity) - Date.now();
  const timer = msLeft < LONGEST_TIMER_MS ? setTimeout(dismiss, Math.max(0, msLeft)) : undefined;
  signal.addEventListener('abort', dismiss);
  const longestTurn = models.map(() => 0);

  /** Returns whether any model got a turn. Most of a search begins afresh, so only a longer turn is worth giving. */
  const goRound = async (secondsFor: (share: number) => number): Promise<boolean> => {
    const open = [...results.keys()].filter((index) => isOpen(results[index]));
    let searched = false;
    for (const [place, index] of open.entries()) {
      if (signal.aborted || Date.now() >= deadline) return false;
      const seconds = secondsFor((deadline - Date.now()) / 1000 / (open.length - place));
      if (seconds <= longestTurn[index]) continue;
      longestTurn[index] = seconds;
      searched = true;
      job.onProgress(results[index], index);
      await crew.takeTurn({ id, model: models[index], best: results[index], seed, seconds, deadline }, (best) => {
        results[index] = best;
        job.onProgress(best, index);
      });
    }
    return searched;
  };

  try {
    const { least, most } = FIRST_LOOK_SECONDS;
    if (results.filter(isOpen).length > 1) await goRound((share) => Math.min(Math.max(least, share / 4), most));
    while (await goRound((share) => share));
    return results;
  } finally {
    dismiss();
    clearTimeout(timer);
    signal.removeEventListener('abort', dismiss);
  }
}
