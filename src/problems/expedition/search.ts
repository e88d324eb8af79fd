import { InputError } from '../../text/input-error.js';
import { listed } from '../../text/wording.js';
import { refuseField } from '../common/json.js';
import type { Lane, Search } from '../common/problem.js';
import { toModel } from './formats/json.js';
import { DEFAULT_SECONDS, MOST_STEPS } from './limits.js';
import { allowedPaths, type Forest, outfitsOf, strandedSquads } from './model.js';
import { Best } from './solver/incumbent.js';
import { Rambler } from './solver/network/rambler.js';
import { reduce } from './solver/network/reduce.js';
import { profitOn, Reporter, solutionOf } from './solver/progress-relay.js';
import { Scheduler } from './solver/scheduler.js';
import { runPortfolio } from './solver/solve.js';
import type { Instance, Plan, Solution, SolveOptions } from './types.js';

export const search: Search<Instance, Solution> = {
  lanes: 2,
  defaultSeconds: DEFAULT_SECONDS,
  start: (instance) => firstSolution(toModel(instance)),
  run,
};

async function run(instance: Instance, options: SolveOptions, lane: Lane<Solution>): Promise<Solution> {
  const { timeLimit = DEFAULT_SECONDS, seed = 1, signal, onProgress } = options;
  if (!(timeLimit >= 0)) refuseField('timeLimit', `expected 0 or more seconds, found ${timeLimit}`);
  if (!Number.isSafeInteger(seed)) refuseField('seed', `expected a whole number, found ${seed}`);
  const scheduler = new Scheduler(performance.now() + 1000 * timeLimit, signal);
  const forest = toModel(instance);
  const first = firstSolution(forest);
  onProgress?.(first);
  if (first.status !== 'feasible') return first;
  const reduction = await scheduler.complete(reduce(forest));
  if (!reduction) return first;

  const best = new Best(reduction.network, reduction.firstWalks);
  const reporter = new Reporter(forest, reduction, best, first, onProgress);
  await runPortfolio(reduction.network, best, scheduler, {
    seed,
    lane,
    afterTurn() {
      reporter.adopt(lane.takeShared());
      reporter.reportIfDue();
    },
  });
  return reporter.report();
}

/** Every squad takes the fewest steps, and the bound is the sum of all values. */
function firstSolution(forest: Forest): Solution {
  const rambler = new Rambler(forest);
  const plan: Plan = { walks: Array.from({ length: forest.squads }, () => []) };
  let steps = 0;
  for (const { squads, bans } of outfitsOf(forest)) {
    const allowed = allowedPaths(forest, bans);
    rambler.begin(forest.start);
    if (!rambler.goTo(forest.goal, (path) => allowed[path] === 1)) {
      return { status: 'infeasible', reason: describeStranded(forest) };
    }
    steps += squads.length * rambler.walk.length;
    if (steps > MOST_STEPS) throw new InputError(`even the shortest walks take more than ${MOST_STEPS} steps in all`);
    for (const squad of squads) plan.walks[squad] = rambler.walk.slice();
  }
  const allValues = forest.value.reduce((sum, value) => sum + Math.max(0, value), 0);
  return solutionOf(profitOn(forest, plan), plan, allValues);
}

function describeStranded(forest: Forest): string {
  const squads = strandedSquads(forest).map((squad) => squad + 1);
  const who = `${squads.length === 1 ? 'squad' : 'squads'} ${listed(squads)}`;
  return `${who} cannot reach point ${forest.goal + 1} from point ${forest.start + 1}`;
}
