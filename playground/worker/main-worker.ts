// Does the page's work, one task after another. A search gets a worker of its own, so this one can outlive it.

import { checkAnswer } from '../../src/problems/common/check.js';
import { testableOf } from '../../src/problems/common/testable.js';
import { problemWithId } from '../../src/problems/registry.js';
import type { FromWorker, Job, Progress, Request, Tasks, ToWorker } from '../protocol.js';
import { describeFault } from './fault.js';
import { bytesOf, type Solved, solveJob } from './solve-job.js';
import { viewOf } from './view.js';

let latest: Solved | undefined;
let stopSearch = new AbortController();
let queue = Promise.resolve();

const post = (message: FromWorker): void => postMessage(message);
const report = (progress: Progress): void => post({ progress });

async function solved(job: Job): Promise<Solved> {
  if (latest?.key === job.key) return latest;
  latest = undefined; // Its memory is free for the new job.
  stopSearch = new AbortController();
  latest = await solveJob(job, report, stopSearch.signal);
  return latest;
}

const tasks: Tasks = {
  async generate({ problem, kind, seed }) {
    report({ doing: 'Generating' });
    return new Blob([(await testableOf(problemWithId(problem))).generate(kind, seed)]);
  },

  show: async ({ job, index }) => viewOf(await solved(job), index, report),

  async check({ job, answer }) {
    const { problem, models, results } = await solved(job);
    report({ doing: 'Checking your answer' });
    // The answer is held against the solutions on show. Solving again would run a search with no deadline.
    return (await checkAnswer(problem, models, await bytesOf(answer), { results })).verdict;
  },
};

function perform({ name, order }: Request): Promise<unknown> {
  if (name === 'generate') return tasks.generate(order);
  return name === 'show' ? tasks.show(order) : tasks.check(order);
}

async function answer(request: Request): Promise<void> {
  try {
    post({ result: await perform(request) });
  } catch (error) {
    post({ fault: await describeFault(error, 'job' in request.order ? request.order.job.input : undefined) });
  }
}

addEventListener('message', ({ data }: MessageEvent<ToWorker>) => {
  if (data === 'stop-search') stopSearch.abort();
  else queue = queue.then(() => answer(data));
});
