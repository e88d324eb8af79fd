// Does the page's work, one task after another. A search gets a worker of its own, so this one can outlive it.

import { checkAnswer } from '../../src/problems/common/check.js';
import type { StepTable } from '../../src/problems/common/narration.js';
import { testableOf } from '../../src/problems/common/testable.js';
import { problemWithId } from '../../src/problems/registry.js';
import type { Testable } from '../../src/testable.js';
import { toText } from '../../src/text/decode.js';
import { bytesOf, contentOf } from '../content.js';
import type { FromWorker, Job, Order, Progress, Request, TaskName, Tasks, ToWorker } from '../protocol.js';
import { describeFault } from './fault.js';
import { type Solved, solveJob } from './solve-job.js';
import { tellStep, viewOf } from './view.js';

let latest: Solved | undefined;
let latestSteps: StepTable | undefined;
let stopSearch = new AbortController();
let queue = Promise.resolve();

const post = (message: FromWorker): void => postMessage(message);
const report = (progress: Progress): void => post({ progress });

async function solved(job: Job): Promise<Solved> {
  if (latest?.key === job.key) return latest;
  latest = latestSteps = undefined; // Their memory is free for the new job.
  stopSearch = new AbortController();
  latest = await solveJob(job, report, stopSearch.signal);
  return latest;
}

async function described(description: Blob): Promise<Testable> {
  const { describedProblem } = await import('../../src/described/index.js');
  return describedProblem(toText(await bytesOf(description)), { name: 'the description' });
}

const tasks: Tasks = {
  async generate({ problem, kind, seed }) {
    return contentOf(new Blob([(await testableOf(problemWithId(problem))).generate(kind, seed)]));
  },

  async show({ job, index }) {
    const { view, table } = await viewOf(await solved(job), index, report);
    latestSteps = table;
    return view;
  },

  tell: ({ step }) => (latestSteps ? tellStep(latestSteps, step) : []),

  async check({ job, answer }) {
    const { problem, models, results } = await solved(job);
    // The answer is held against the solutions on show. Solving again would run a search with no deadline.
    return (await checkAnswer(problem, models, await bytesOf(answer), { results })).verdict;
  },

  listKinds: async ({ description }) => (await described(description)).kinds,

  async generateDescribed({ description, kind, seed }) {
    return contentOf(new Blob([(await described(description)).generate(kind, seed)]));
  },

  async validate({ description, sample, strict }) {
    return (await described(description)).validate(await bytesOf(sample), { strict });
  },
};

async function answer<Name extends TaskName>({ name, order }: Request<Name>): Promise<void> {
  try {
    post({ result: await tasks[name](order) });
  } catch (error) {
    post({ fault: await describeFault(error, textBehind(order)) });
  }
}

/** The text whose lines a task's errors name. */
function textBehind(order: Order<TaskName>): Blob | undefined {
  if ('job' in order) return order.job.input;
  return 'description' in order ? order.description : undefined;
}

addEventListener('message', ({ data }: MessageEvent<ToWorker>) => {
  if (data === 'stop-search') stopSearch.abort();
  else queue = queue.then(() => answer(data));
});
