import type { Problem, Search } from '../../../problems/common/problem.js';
import type { AnySolution } from '../../../problems/common/solution.js';
import { isOpen } from '../../../search/best-so-far.js';
import { searchInWorkers } from '../../../search/host.js';
import { printError } from '../../streams.js';
import { statusLine } from '../../terminal.js';

export interface SolveRequest {
  readonly proof?: boolean;
  readonly seed?: number;
  /** For the whole process. */
  readonly timeLimit?: number;
  /** Time spent waiting for input, which the limit does not count. */
  readonly waitedSeconds: number;
}

const REDRAW_MS = 100;

/** Solves each instance. A search gets workers if it has a deadline to keep or a terminal to report to. */
export async function solveAll(
  problem: Problem,
  instances: readonly unknown[],
  request: SolveRequest,
): Promise<AnySolution[]> {
  const search = await problem.search?.();
  const timeLimit = request.timeLimit ?? search?.defaultSeconds;
  if (search && (timeLimit !== undefined || statusLine().visible)) {
    return searchAll(problem.id, search, instances, { ...request, timeLimit });
  }
  const library = await problem.library();
  const solutions: AnySolution[] = [];
  for (const instance of instances) {
    solutions.push(await library.solve(instance, { proof: request.proof, seed: request.seed }));
  }
  return solutions;
}

async function searchAll(
  id: string,
  search: Search<unknown, AnySolution>,
  instances: readonly unknown[],
  { seed, timeLimit, waitedSeconds }: SolveRequest,
): Promise<AnySolution[]> {
  const secondsLeft = (): number => (timeLimit ?? Infinity) + waitedSeconds - process.uptime();
  const status = statusLine();
  let best: AnySolution | undefined;
  const redraw = setInterval(() => status.show(progressText(best, secondsLeft())), REDRAW_MS);
  const interrupt = new AbortController();
  const onInterrupt = (): void => interrupt.abort();
  process.once('SIGINT', onInterrupt);
  const solutions: AnySolution[] = [];
  try {
    for (const [index, instance] of instances.entries()) {
      const solution = await searchInWorkers(id, search, instance, {
        // What one instance leaves unused goes to those after it.
        timeLimit: timeLimit === undefined ? undefined : secondsLeft() / (instances.length - index),
        seed,
        signal: interrupt.signal,
        onProgress: (reported) => {
          best = reported;
        },
      });
      solutions.push(solution);
    }
  } finally {
    process.off('SIGINT', onInterrupt);
    clearInterval(redraw);
    status.clear();
  }
  return solutions;
}

function progressText(best: AnySolution | undefined, secondsLeft: number): string {
  const clock = secondsLeft === Infinity ? '' : `  ${Math.max(0, secondsLeft).toFixed(1)} s left`;
  if (best?.status === 'feasible') {
    const gap = (100 * (best.bound - best.value)) / Math.max(1, Math.abs(best.bound), Math.abs(best.value));
    return `best ${best.value}  bound ${best.bound}  gap ${gap.toFixed(2)}%${clock}  (Ctrl-C stops)`;
  }
  return `no plan yet${best?.status === 'unknown' ? `  bound ${best.bound}` : ''}${clock}`;
}

/** The statement's output has no place to say that a search was cut short. */
export function warnOfOpenResults(solutions: readonly AnySolution[]): void {
  for (const [index, solution] of solutions.entries()) {
    if (!isOpen(solution)) continue;
    const which = solutions.length > 1 ? `case ${index + 1}: ` : '';
    const reached = solution.status === 'feasible' ? `${solution.value} is not proved optimal` : 'it found no plan';
    printError(`bestplan: ${which}the search was stopped, and ${reached}; the bound is ${solution.bound}\n`);
  }
}
