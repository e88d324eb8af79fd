// Runs the solver's steps in slices, so that a search can be watched and stopped.
import { InputError } from '../../text/input-error.js';
import type { SearchOptions } from '../common/solution.js';
import { SIZE } from './limits.js';
import type { Chip, Result } from './model.js';
import { openingOf } from './solver/opening.js';
import type { Progress } from './solver/progress.js';
import { resultOf } from './solver/result.js';
import { searchSteps } from './solver/solve.js';

/** A timer costs a millisecond or more, so the event loop is let in only this often. */
const SLICE_MS = 30;

export const lanes = 1;

export function isSmall({ size }: Chip): boolean {
  return size <= SIZE.contestMax;
}

/** The first plan and bound take a few flows, which are not interrupted. */
export function start(chip: Chip): Result {
  return resultOf(openingOf(chip));
}

export async function solve(chip: Chip, options: SearchOptions<Result>): Promise<Result> {
  const { timeLimit = Infinity } = options;
  if (!(timeLimit >= 0)) throw new InputError(`expected 0 or more seconds, found ${timeLimit}`, { field: 'timeLimit' });
  const deadline = performance.now() + 1000 * timeLimit;
  return await searchOn(openingOf(chip), options, deadline);
}

/** Goes on from the opening, until a `performance.now()` time. */
export async function searchOn(
  progress: Progress,
  { seed, signal, onProgress }: SearchOptions<Result>,
  deadline = Infinity,
): Promise<Result> {
  let restedAt = performance.now();
  const steps = searchSteps(progress, seed);
  let reportedGap = Number.POSITIVE_INFINITY;
  for (;;) {
    if (progress.bound - progress.value < reportedGap) {
      reportedGap = progress.bound - progress.value;
      onProgress?.(resultOf(progress));
    }
    if (!progress.settled && performance.now() - restedAt > SLICE_MS) {
      await new Promise((resolve) => setTimeout(resolve));
      restedAt = performance.now();
    }
    if (progress.settled || signal?.aborted || performance.now() >= deadline) return resultOf(progress);
    steps.next();
  }
}

export { solve as run };
