import type { Threads } from '../../src/search/crew.js';
import type { LaneReport } from '../../src/search/lane.js';

/** One lane, which leaves the other cores to the page. */
export const threads: Threads = {
  available: 1,
  start(onReport) {
    const worker = new Worker(new URL('./search-worker.ts', import.meta.url), { type: 'module' });
    worker.addEventListener('message', ({ data }: MessageEvent<LaneReport>) => onReport(data));
    worker.addEventListener('error', () => onReport({ failure: 'the worker stopped' }));
    return { post: (message) => worker.postMessage(message), terminate: () => worker.terminate() };
  },
};
