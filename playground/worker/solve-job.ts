import type { Library, Problem } from '../../src/problems/common/problem.js';
import type { AnySolution } from '../../src/problems/common/solution.js';
import { problems } from '../../src/problems/registry.js';
import type { Job, Progress } from '../protocol.js';
import { searchAll } from './search.js';

export interface Solved {
  readonly key: number;
  readonly problem: Problem;
  readonly library: Library<unknown, AnySolution>;
  readonly instances: readonly unknown[];
  readonly solutions: readonly AnySolution[];
  readonly milliseconds: number;
  /** As `solve --json` prints them. */
  readonly json: Blob;
  readonly output: Blob;
}

export function problemById(id: string): Problem {
  const problem = problems.find((candidate) => candidate.id === id);
  if (!problem) throw new Error(`there is no problem ${id}`);
  return problem;
}

export async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer());
}

/** Reads and solves every instance of a job. `stop` ends a search early, with the best that it has. */
export async function solveJob(job: Job, report: (progress: Progress) => void, stop: AbortSignal): Promise<Solved> {
  report({ doing: 'Reading' });
  const problem = problemById(job.problem);
  const [library, search] = await Promise.all([problem.library(), problem.search?.()]);
  let instances = library.parse(await bytesOf(job.input));
  for (const setting of problem.settings ?? []) {
    const choice = job.settings[setting.flag];
    if (choice !== undefined) instances = instances.map((instance) => setting.apply(instance, choice));
  }

  report({ doing: 'Solving' });
  const startedAt = performance.now();
  const solutions = search
    ? await searchAll({ problem: problem.id, search, seconds: job.seconds, report, stop }, instances)
    : await solveAll(library, instances, job.proof);
  const milliseconds = performance.now() - startedAt;
  const lines = solutions.map((solution) => JSON.stringify(solution));
  const json = new Blob(['[\n', lines.join(',\n'), '\n]\n'], { type: 'application/json' });
  const output = new Blob([library.format(solutions)], { type: 'text/plain' });
  return { key: job.key, problem, library, instances, solutions, milliseconds, json, output };
}

async function solveAll(library: Solved['library'], instances: unknown[], proof: boolean): Promise<AnySolution[]> {
  const solutions: AnySolution[] = [];
  for (const instance of instances) solutions.push(await library.solve(instance, { proof }));
  return solutions;
}
