// A search on the command line: Node's workers, the progress line and the signals that stop it.
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Problem } from '../problems/common/problem.js';
import type { AnySolution } from '../problems/common/solution.js';
import type { Threads } from '../search/crew.js';
import { type SearchJob, searchAll } from '../search/host.js';
import { catchStopSignals } from './stopping.js';
import { printError } from './streams.js';
import { statusLine } from './terminal.js';

const REDRAW_MS = 100;
/** `timeout` and `npx` send a signal twice, and the second must not end the process before it prints. */
const REPEATED_SIGNAL_MS = 100;

const threads: Threads = {
  available: availableParallelism(),
  start(onReport) {
    const worker = new Worker(new URL('./search-worker.cjs', import.meta.url));
    worker.on('message', onReport);
    worker.on('error', (error) => onReport({ failure: error.message }));
    worker.on('exit', (code) => onReport({ failure: `it exited with code ${code}` }));
    return { post: (message) => worker.postMessage(message), terminate: () => void worker.terminate() };
  },
};

/** A search that gets `seconds` from now, or its usual time. `label` goes before its progress. */
export async function searchFor(
  problem: Problem,
  models: readonly unknown[],
  options: { readonly seconds?: number; readonly seed?: number; readonly label?: string },
): Promise<AnySolution[]> {
  const search = await problem.search?.();
  if (!search) throw new Error(`${problem.id} has no search`);
  const { seconds = search.defaultSeconds, seed, label } = options;
  const deadline = seconds && Date.now() + 1000 * seconds;
  return searchInWorkers({ id: problem.id, search, seed, deadline }, models, label);
}

export async function searchInWorkers(
  job: Pick<SearchJob, 'id' | 'search' | 'seed' | 'deadline'>,
  models: readonly unknown[],
  label = '',
): Promise<AnySolution[]> {
  const status = statusLine();
  let best: AnySolution | undefined;
  const redraw = setInterval(() => status.show(label + progressText(best, job.deadline)), REDRAW_MS);
  const onProgress = (reported: AnySolution): void => {
    best = reported;
  };
  const onFailure = (message: string): void => {
    status.clear();
    printError(`bestplan: one of the search's threads failed: ${message}\n`);
  };
  const stop = catchStopSignals();
  try {
    return await searchAll({ ...job, threads, signal: stop.signal, onProgress, onFailure }, models);
  } finally {
    clearInterval(redraw);
    status.clear();
    if (stop.signal.aborted) await new Promise((resolve) => setTimeout(resolve, REPEATED_SIGNAL_MS));
    stop.release();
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
