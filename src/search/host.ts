import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Search } from '../problems/common/problem.js';
import type { AnySolution, SearchOptions } from '../problems/common/solution.js';
import { bestOfBoth, isOpen } from './best-so-far.js';

/** What a worker is told. `deadline` is a `Date.now()` time, since each thread has its own `performance` clock. */
export interface LaneOrder {
  readonly id: string;
  readonly instance: unknown;
  readonly seed?: number;
  readonly deadline?: number;
  readonly index: number;
  readonly count: number;
}

/** Lanes aim to end this long before they are killed, so that their last result arrives. */
const LAST_REPORT_MS = 60;

/** Runs a search in workers, and keeps the best that they report. The time limit holds even if a lane never yields. */
export async function searchInWorkers(
  id: string,
  search: Search<unknown, AnySolution>,
  instance: unknown,
  { timeLimit, seed, signal, onProgress }: SearchOptions<AnySolution>,
): Promise<AnySolution> {
  const killAt = timeLimit === undefined ? undefined : Date.now() + 1000 * timeLimit;
  let best = search.start(instance);
  if (!isOpen(best) || signal?.aborted || (killAt !== undefined && killAt <= Date.now())) return best;
  onProgress?.(best);

  const count = Math.min(search.lanes, availableParallelism());
  const deadline = killAt === undefined ? undefined : killAt - LAST_REPORT_MS;
  const workers = Array.from({ length: count }, (_, index) => {
    const workerData: LaneOrder = { id, instance, seed, deadline, index, count };
    return new Worker(new URL('../cli/search-worker.js', import.meta.url), { workerData });
  });
  const ended = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise<void>((resolve, reject) => {
      if (killAt !== undefined) timer = setTimeout(resolve, killAt - Date.now());
      signal?.addEventListener('abort', () => resolve(), { signal: ended.signal });
      let running = count;
      for (const worker of workers) {
        worker.on('error', reject);
        worker.on('exit', () => --running === 0 && resolve());
        worker.on('message', (reported: AnySolution) => {
          const joined = bestOfBoth(best, reported);
          if (joined === best || ended.signal.aborted) return;
          best = joined;
          onProgress?.(best);
          if (!isOpen(best)) resolve();
          else for (const other of workers) if (other !== worker) other.postMessage(best);
        });
      }
    });
    return best;
  } finally {
    ended.abort();
    clearTimeout(timer);
    for (const worker of workers) void worker.terminate();
  }
}
