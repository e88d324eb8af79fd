import type { Search } from '../../src/problems/common/problem.js';
import type { AnySolution } from '../../src/problems/common/solution.js';
import { bestOfBoth, isOpen } from '../../src/search/best-so-far.js';
import type { Progress } from '../protocol.js';

export interface SearchOrder {
  readonly problem: string;
  readonly instance: unknown;
  /** A `Date.now()` time, since each worker has its own `performance` clock. */
  readonly deadline?: number;
}

export type SearchReport = { solution: AnySolution; last: boolean } | { failure: string };

interface Host {
  readonly problem: string;
  readonly search: Search<unknown, AnySolution>;
  readonly seconds?: number;
  readonly report: (progress: Progress) => void;
  readonly stop: AbortSignal;
}

/** The search aims to end this long before it is terminated, so that its last result arrives. */
const LAST_REPORT_MS = 60;

/** Searches one instance after another. What one leaves unused of the time limit goes to those after it. */
export async function searchAll(host: Host, instances: readonly unknown[]): Promise<AnySolution[]> {
  const seconds = host.seconds ?? host.search.defaultSeconds;
  const startedAt = Date.now();
  const endsAt = seconds === undefined ? undefined : startedAt + 1000 * seconds;
  const solutions: AnySolution[] = [];
  for (const [index, instance] of instances.entries()) {
    const doing = instances.length > 1 ? `Searching case ${index + 1} of ${instances.length}` : 'Searching';
    const deadline = endsAt && Date.now() + (endsAt - Date.now()) / (instances.length - index);
    const onBetter = (best: AnySolution): void => {
      if (isOpen(best)) host.report({ doing, search: { score: describeScore(best), startedAt, endsAt } });
    };
    solutions.push(await searchOne(host, { problem: host.problem, instance, deadline }, onBetter));
  }
  return solutions;
}

function describeScore(best: Extract<AnySolution, { bound: number }>): string {
  return `${best.status === 'feasible' ? `best ${best.value}` : 'no plan yet'}, bound ${best.bound}`;
}

/** The worker is terminated at the deadline or on `stop`, so both hold even while it is deep in WebAssembly. */
async function searchOne(host: Host, order: SearchOrder, onBetter: (best: AnySolution) => void): Promise<AnySolution> {
  const { deadline } = order;
  let best = host.search.start(order.instance);
  if (!isOpen(best) || host.stop.aborted || (deadline !== undefined && deadline <= Date.now())) return best;
  onBetter(best);

  const worker = new Worker(new URL('./search-worker.ts', import.meta.url), { type: 'module' });
  const ended = new AbortController();
  const { signal } = ended;
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    await new Promise<void>((resolve, reject) => {
      const onReport = ({ data }: MessageEvent<SearchReport>): void => {
        if ('failure' in data) return reject(new Error(data.failure));
        best = bestOfBoth(best, data.solution);
        onBetter(best);
        if (data.last || !isOpen(best)) resolve();
      };
      if (deadline !== undefined) timer = setTimeout(resolve, deadline - Date.now());
      host.stop.addEventListener('abort', () => resolve(), { signal });
      worker.addEventListener('message', onReport, { signal });
      worker.addEventListener('error', () => reject(new Error('the search could not be started')), { signal });
      worker.postMessage({ ...order, deadline: deadline && deadline - LAST_REPORT_MS });
    });
    return best;
  } finally {
    ended.abort();
    clearTimeout(timer);
    worker.terminate();
  }
}
