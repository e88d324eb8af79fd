import { InputError } from '../../text/input-error.js';
import type { Search } from '../common/problem.js';
import type { SearchOptions } from '../common/solution.js';
import { toModel } from './formats/json.js';
import { openingOf, searchSteps } from './solver/solve.js';
import type { Standing } from './solver/progress.js';
import { firstBreach, tallyOf } from './tally.js';
import type { Instance, Solution } from './types.js';

/** A timer costs a millisecond or more, so the event loop is let in only this often. */
const SLICE_MS = 30;

export const search: Search<Instance, Solution> = {
  lanes: 1,
  start: (instance) => solutionOf(openingOf(toModel(instance))),
  run: solve,
};

/**
 * The most components that can be added. With no time limit it runs until it has a proof.
 * Rejects with `InputError` for a malformed instance.
 */
export async function solve(instance: Instance, options: SearchOptions<Solution> = {}): Promise<Solution> {
  const { timeLimit = Number.POSITIVE_INFINITY, seed, signal, onProgress } = options;
  if (!(timeLimit >= 0)) throw new InputError(`expected 0 or more seconds, found ${timeLimit}`, { field: 'timeLimit' });
  let restedAt = performance.now();
  const deadline = restedAt + 1000 * timeLimit;
  const standing = openingOf(toModel(instance));
  const steps = searchSteps(standing, seed);
  let reportedGap = Number.POSITIVE_INFINITY;
  for (;;) {
    if (standing.bound - standing.value < reportedGap) {
      reportedGap = standing.bound - standing.value;
      onProgress?.(solutionOf(standing));
    }
    if (!standing.settled && performance.now() - restedAt > SLICE_MS) {
      await new Promise((resolve) => setTimeout(resolve));
      restedAt = performance.now();
    }
    if (standing.settled || signal?.aborted || performance.now() >= deadline) return solutionOf(standing);
    steps.next();
  }
}

function solutionOf({ chip, best, value, bound, settled }: Standing): Solution {
  if (best) {
    const added = chip.rows.open.flatMap((open, row) =>
      open.filter((column) => best.filled[row * chip.size + column] === 1).map((column) => ({ row, column })),
    );
    const plan = { added };
    return settled ? { status: 'optimal', value, plan } : { status: 'feasible', value, plan, bound };
  }
  if (!settled) return { status: 'unknown', bound };
  // Adding nothing is a plan too, so the chip as it stands breaks some rule.
  const breach = firstBreach(chip, tallyOf(chip, []));
  if (!breach) throw new Error('the search missed the plan that adds nothing');
  return { status: 'infeasible', reason: `as the chip stands, ${breach.message}, and no additions satisfy every rule` };
}
