// A search on the command line: Node's workers, the progress line and Ctrl-C.
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { AnySolution } from '../../../problems/common/solution.js';
import { type SearchJob, searchAll, type Threads } from '../../../search/host.js';
import { statusLine } from '../../terminal.js';

const REDRAW_MS = 100;

const threads: Threads = {
  available: availableParallelism(),
  start(order, onReport) {
    const worker = new Worker(new URL('./search-worker.cjs', import.meta.url), { workerData: order });
    worker.on('message', onReport);
    worker.on('error', (error) => onReport({ failure: error.message }));
    return { share: (best) => worker.postMessage(best), terminate: () => void worker.terminate() };
  },
};

export async function searchInWorkers(
  job: Pick<SearchJob, 'id' | 'search' | 'seed' | 'deadline'>,
  models: readonly unknown[],
): Promise<AnySolution[]> {
  const status = statusLine();
  let best: AnySolution | undefined;
  const redraw = setInterval(() => status.show(progressText(best, job.deadline)), REDRAW_MS);
  const interrupt = new AbortController();
  const onInterrupt = (): void => interrupt.abort();
  const onProgress = (reported: AnySolution): void => {
    best = reported;
  };
  process.once('SIGINT', onInterrupt);
  try {
    return await searchAll({ ...job, threads, signal: interrupt.signal, onProgress }, models);
  } finally {
    process.off('SIGINT', onInterrupt);
    clearInterval(redraw);
    status.clear();
  }
}

function progressText(best: AnySolution | undefined, deadline: number | undefined): string {
  const clock = deadline === undefined ? '' : `  ${(Math.max(0, deadline - Date.now()) / 1000).toFixed(1)} s left`;
  if (best?.status === 'feasible') {
    const gap = (100 * (best.bound - best.value)) / Math.max(1, Math.abs(best.bound), Math.abs(best.value));
    return `best ${best.value}  bound ${best.bound}  gap ${gap.toFixed(2)}%${clock}  (Ctrl-C stops)`;
  }
  return `no plan yet${best?.status === 'unknown' ? `  bound ${best.bound}` : ''}${clock}`;
}
