// Runs a search in workers and keeps the best that they report, so the time limit holds even if a lane never yields.
import type { Search } from '../problems/common/problem.js';
import type { AnySolution } from '../problems/common/solution.js';
import { isOpen } from './best-so-far.js';
import { Crew, type Threads } from './crew.js';
import { LaneServer } from './lane.js';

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
/** Looks that end at once would never let a signal in. */
const BUSY_MS = 40;
/** A longer timer would go off at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/**
 * Each model first gets a short look, so that no easy one waits behind a hard one. A small one gets it on this thread,
 * and often needs no worker. Those still open then share the time equally, and again if that leaves more for them.
 */
export async function searchAll(job: SearchJob, models: readonly unknown[]): Promise<AnySolution[]> {
  const { id, search, seed, signal } = job;
  const results = models.map((model) => search.start(model));
  const deadline = (job.deadline ?? Infinity) - LAST_REPORT_MS;
  const crew = new Crew(search, job.threads, job.onFailure);
  const here = new Crew(search, { available: 1, start: (report) => new LaneServer(report, search) }, job.onFailure);
  const dismiss = (): void => {
    crew.dismiss();
    here.dismiss();
  };
  const msLeft = (job.deadline ?? Infinity) - Date.now();
  const timer = msLeft < LONGEST_TIMER_MS ? setTimeout(dismiss, Math.max(0, msLeft)) : undefined;
  signal.addEventListener('abort', dismiss);
  const longestTurn = models.map(() => 0);
  let restedAt = Date.now();

  /** Returns whether any model got a turn. Most of a search begins afresh, so only a longer turn is worth giving. */
  const goRound = async (isFirstLook: boolean): Promise<boolean> => {
    const open = [...results.keys()].filter((index) => isOpen(results[index]));
    let searched = false;
    for (const [place, index] of open.entries()) {
      if (signal.aborted || Date.now() >= deadline) return false;
      const share = (deadline - Date.now()) / 1000 / (open.length - place);
      const seconds = isFirstLook ? firstLookOf(share) : share;
      const staysHere = isFirstLook && search.isSmall(models[index]);
      if (seconds <= longestTurn[index]) continue;
      longestTurn[index] = seconds;
      searched = true;
      job.onProgress(results[index], index);
      const work = { id, model: models[index], best: results[index], seed, seconds, deadline };
      await (staysHere ? here : crew).takeTurn(work, (best) => {
        results[index] = best;
        job.onProgress(best, index);
      });
      if (staysHere && Date.now() - restedAt > BUSY_MS) {
        await new Promise((resolve) => setTimeout(resolve));
        restedAt = Date.now();
      }
    }
    return searched;
  };

  try {
    const open = models.filter((_, index) => isOpen(results[index]));
    if (open.length > 1 || open.some((model) => search.isSmall(model))) await goRound(true);
    while (await goRound(false));
    return results;
  } finally {
    dismiss();
    clearTimeout(timer);
    signal.removeEventListener('abort', dismiss);
  }
}

function firstLookOf(share: number): number {
  return Math.min(Math.max(FIRST_LOOK_SECONDS.least, share / 4), FIRST_LOOK_SECONDS.most);
}
