// Does the page's work, one task after another. A search gets a worker of its own, so this one can outlive it.
import { checkAnswer } from '../../src/problems/common/check.js';
import type { Problem } from '../../src/problems/common/problem.js';
import { generateInput } from '../../src/problems/common/testing.js';
import type { FromWorker, Job, Progress, Request, Tasks, ToWorker } from '../protocol.js';
import { describeFault } from './fault.js';
import { bytesOf, problemById, type Solved, solveJob } from './solve-job.js';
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
  async generate({ problem, kind: name, seed }) {
    report({ doing: 'Generating' });
    const testing = await problemById(problem).testing();
    const kind = testing.kinds.find((candidate) => candidate.name === name);
    if (!kind) throw new Error(`${problem} has no kind ${name}`);
    return new Blob([generateInput(testing, kind, seed)]);
  },

  show: async ({ job, index }) => viewOf(await solved(job), index, report),

  async check({ job, answer }) {
    const { problem, library, instances, solutions } = await solved(job);
    report({ doing: 'Checking your answer' });
    // The answer is held against the solutions on show. Solving again would run a search with no deadline.
    const known = new Map(instances.map((instance, index) => [instance, solutions[index]]));
    const solve = (instance: unknown): ReturnType<typeof library.solve> =>
      known.get(instance) ?? library.solve(instance);
    const remembering: Problem = { ...problem, library: async () => ({ ...library, solve }) };
    return (await checkAnswer(remembering, instances, await bytesOf(answer))).verdict;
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
