import { writeJson } from '../../src/problems/common/columns.js';
import { readModels, solveEach } from '../../src/problems/common/models.js';
import type { Problem, Search } from '../../src/problems/common/problem.js';
import type { AnySolution } from '../../src/problems/common/solution.js';
import { problemWithId } from '../../src/problems/registry.js';
import { isOpen } from '../../src/search/best-so-far.js';
import { searchAll } from '../../src/search/host.js';
import { grouped } from '../../src/text/wording.js';
import { bytesOf } from '../content.js';
import type { Job, Progress } from '../protocol.js';
import { threads } from './threads.js';

export interface Solved {
  readonly key: number;
  readonly problem: Problem;
  readonly models: readonly unknown[];
  readonly results: readonly AnySolution[];
  readonly milliseconds: number;
  readonly stopped: boolean;
  /** As `solve --json` prints them. */
  readonly json: Blob;
  readonly output: Blob;
}

type Report = (progress: Progress) => void;

/** Reads and solves every instance of a job. `stop` ends a search early, with the best that it has. */
export async function solveJob(job: Job, report: Report, stop: AbortSignal): Promise<Solved> {
  report({ doing: 'Reading' });
  const problem = problemWithId(job.problem);
  const [text, search] = await Promise.all([problem.text(), problem.search?.(), problem.solver()]);
  const models = await readModels(problem, await bytesOf(job.input), job.settings);

  report({ doing: 'Solving' });
  const startedAt = performance.now();
  const results = search
    ? await searchModels(job, search, models, report, stop)
    : await solveEach(problem, models, { proof: job.proof });
  const milliseconds = performance.now() - startedAt;
  const chunks: BlobPart[] = [];
  writeJson(results, (chunk) => chunks.push(chunk));
  const json = new Blob(chunks, { type: 'application/json' });
  const output = new Blob([text.format(results)], { type: 'text/plain' });
  const stopped = stop.aborted && results.some(isOpen);
  return { key: job.key, problem, models, results, milliseconds, stopped, json, output };
}

function searchModels(
  job: Job,
  search: Search<unknown, AnySolution>,
  models: readonly unknown[],
  report: Report,
  signal: AbortSignal,
): Promise<AnySolution[]> {
  const seconds = job.seconds ?? search.defaultSeconds;
  const startedAt = Date.now();
  const endsAt = seconds === undefined ? undefined : startedAt + 1000 * seconds;
  const onProgress = (best: AnySolution, index: number): void => {
    if (!isOpen(best)) return;
    const doing = models.length > 1 ? `Searching case ${index + 1} of ${models.length}` : 'Searching';
    const score = `${best.status === 'feasible' ? `best ${grouped(best.value)}` : 'no plan yet'}, bound ${grouped(best.bound)}`;
    report({ doing, search: { score, startedAt, endsAt } });
  };
  return searchAll({ id: job.problem, search, threads, deadline: endsAt, signal, onProgress }, models);
}
