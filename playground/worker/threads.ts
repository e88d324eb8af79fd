import type { Threads } from '../../src/search/host.js';
import type { LaneReport } from '../../src/search/lane.js';

/** One lane, which leaves the other cores to the page, and so has nothing to share. */
export const threads: Threads = {
  available: 1,
  start(order, onReport) {
    const worker = new Worker(new URL('./search-worker.ts', import.meta.url), { type: 'module' });
    worker.addEventListener('message', ({ data }: MessageEvent<LaneReport>) => onReport(data));
    worker.addEventListener('error', () => onReport({ failure: 'the search could not be started' }));
    worker.postMessage(order);
    return { share: () => undefined, terminate: () => worker.terminate() };
  },
};
