// The way in to the search, for a caller on this thread and for a host with lanes. solver/solve.ts has the method.
import { InputError } from '../../text/input-error.js';
import type { Lane } from '../common/problem.js';
import type { SearchOptions } from '../common/solution.js';
import { DEFAULT_SECONDS } from './limits.js';
import type { Expedition, Result } from './model.js';
import { pathMapOf } from './solver/network/teams.js';
import { firstResult, solveInLane } from './solver/solve.js';
import type { SolveOptions } from './types.js';

type Options = SearchOptions<Result> & Pick<SolveOptions, 'wasmUrl'>;

/** Up to this many squads times points and paths, no step of a search holds a thread for long. */
const MOST_SMALL = 5000;

export const lanes = 2;
export const defaultSeconds = DEFAULT_SECONDS;

export function isSmall({ squads, points, from }: Expedition): boolean {
  return squads * (points + from.length) <= MOST_SMALL;
}

export function start(expedition: Expedition): Result {
  return firstResult(pathMapOf(expedition));
}

export async function run(expedition: Expedition, options: Options, lane: Lane<Result>): Promise<Result> {
  const { timeLimit = DEFAULT_SECONDS, seed = 1, signal, onProgress, wasmUrl } = options;
  if (!(timeLimit >= 0)) throw new InputError(`expected 0 or more seconds, found ${timeLimit}`, { field: 'timeLimit' });
  if (!Number.isSafeInteger(seed)) throw new InputError(`expected a whole number, found ${seed}`, { field: 'seed' });
  const deadline = performance.now() + 1000 * timeLimit;
  const href = typeof wasmUrl === 'string' ? wasmUrl : wasmUrl?.href;
  return await solveInLane(pathMapOf(expedition), { deadline, signal, seed, lane, onProgress, wasmUrl: href });
}

export function solve(expedition: Expedition, options: Options): Promise<Result> {
  return run(expedition, options, { index: 0, count: 1, takeShared: () => undefined });
}
