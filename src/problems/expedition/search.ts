// The way in to the search, for a caller on this thread and for a host with lanes. solver/solve.ts has the method.
import { InputError } from '../../text/input-error.js';
import type { Lane } from '../common/problem.js';
import type { SearchOptions } from '../common/solution.js';
import { DEFAULT_SECONDS } from './limits.js';
import type { Expedition, Result } from './model.js';
import { pathMapOf } from './solver/network/teams.js';
import { Scheduler } from './solver/scheduler.js';
import { firstResult, solveInLane } from './solver/solve.js';

export const lanes = 2;
export const defaultSeconds = DEFAULT_SECONDS;

export function start(expedition: Expedition): Result {
  return firstResult(pathMapOf(expedition));
}

export async function run(expedition: Expedition, options: SearchOptions<Result>, lane: Lane<Result>): Promise<Result> {
  const { timeLimit = DEFAULT_SECONDS, seed = 1, signal, onProgress } = options;
  if (!(timeLimit >= 0)) throw new InputError(`expected 0 or more seconds, found ${timeLimit}`, { field: 'timeLimit' });
  if (!Number.isSafeInteger(seed)) throw new InputError(`expected a whole number, found ${seed}`, { field: 'seed' });
  const scheduler = new Scheduler(performance.now() + 1000 * timeLimit, signal);
  return await solveInLane(pathMapOf(expedition), scheduler, { seed, lane, onProgress });
}

export function solve(expedition: Expedition, options: SearchOptions<Result>): Promise<Result> {
  return run(expedition, options, { index: 0, count: 1, takeShared: () => undefined });
}
