// A portfolio of methods, chosen from the map's structure alone:
//   network/  reduces the map to the network that every method works on, and holds the graph searches that they share;
//   exact/    solves the classes that have an exact method;
//   improve/  searches for better walks, and bound/ for a proof that there are none.
// The methods take turns on a thread (scheduler.ts), and share the best walks and the lowest bound (incumbent.ts).
// progress-relay.ts turns those back into plans on the map.

import { Random } from '../../../structures/random.js';
import { InputError } from '../../../text/input-error.js';
import type { Lane } from '../../common/problem.js';
import { MOST_STEPS } from '../limits.js';
import type { Result } from '../model.js';
import { branchAndCut } from './bound/branch-and-cut.js';
import { dualAscent } from './bound/dual-ascent.js';
import { sharedFormulation, walkerFormulation } from './bound/formulation.js';
import { lagrangianBound, type Prices } from './bound/lagrangian.js';
import { arborescence } from './exact/arborescence.js';
import { exhaustive } from './exact/exhaustive.js';
import { fewSquads } from './exact/few-squads.js';
import { longestPath, sharedFlow } from './exact/path-or-flow.js';
import { steinerTree } from './exact/steiner-tree.js';
import { anneal } from './improve/annealing.js';
import { OpenedTolls } from './improve/opened-tolls.js';
import { RuinAndRecreate } from './improve/ruin-and-recreate.js';
import { type Cover, CoverWeighting, recogniseCover } from './improve/set-cover.js';
import { improveTours } from './improve/tours.js';
import { TreePoints, twoWayMap } from './improve/tree-points.js';
import { Incumbent } from './incumbent.js';
import type { Network } from './network/network.js';
import { reduce } from './network/reduce.js';
import { allowedPaths, banGroupsOf, nameSquads, type PathMap, strandedSquads } from './network/teams.js';
import { recogniseTollTree, type TollTree } from './network/toll-tree.js';
import { WalkBuilder } from './network/ways.js';
import { ProgressRelay, profitOn, resultOf } from './progress-relay.js';
import type { Job, Scheduler, Task } from './scheduler.js';

interface LaneOptions {
  readonly seed: number;
  readonly lane: Lane<Result>;
  readonly onProgress?: (result: Result) => void;
}

interface Work {
  readonly network: Network;
  readonly tree: TollTree | undefined;
  readonly incumbent: Incumbent;
  readonly prices: Prices;
  readonly random: Random;
  /** The `performance.now()` time at which half of the time limit has gone. */
  readonly halfTime: number;
}

/** An exact method has the thread to itself this long, or for half of the time left. */
const HEAD_START_SECONDS = 2;
/** Up to this many walkers times arcs, it pays to work out every chain afresh at each move. */
const SMALL_NETWORK = 5000;
const MOST_SHARED_COLUMNS = 150_000;
const MOST_WALKER_COLUMNS = 20_000;

/** Every squad takes the fewest steps, and the bound is the sum of all values. */
export function firstResult(map: PathMap): Result {
  const builder = new WalkBuilder(map);
  const walks = Array<Int32Array>(map.squads);
  let steps = 0;
  for (const { squads, bans } of banGroupsOf(map)) {
    const allowed = allowedPaths(map, bans);
    builder.begin(map.start);
    if (!builder.goTo(map.goal, (path) => allowed[path] === 1)) {
      const reason = `${nameSquads(strandedSquads(map))} cannot reach point ${map.goal + 1} from point ${map.start + 1}`;
      return { status: 'infeasible', reason };
    }
    steps += squads.length * builder.walk.length;
    if (steps > MOST_STEPS) throw new InputError(`even the shortest walks take more than ${MOST_STEPS} steps in all`);
    const walk = new Int32Array(builder.walk);
    for (const squad of squads) walks[squad] = walk;
  }
  const allValues = map.value.reduce((sum, value) => sum + Math.max(0, value), 0);
  return resultOf(profitOn(map, { walks }), { walks }, allValues);
}

/** Returns the result that `onProgress` heard of last. */
export async function solveInLane(map: PathMap, scheduler: Scheduler, options: LaneOptions): Promise<Result> {
  const { lane, onProgress } = options;
  const first = firstResult(map);
  onProgress?.(first);
  if (first.status !== 'feasible') return first;
  const reduction = await scheduler.complete(reduce(map));
  if (!reduction) return first;

  const incumbent = new Incumbent(reduction.network, reduction.firstWalks);
  const relay = new ProgressRelay(map, reduction, incumbent, first, onProgress);
  await runMethods(reduction.network, incumbent, scheduler, options, () => {
    relay.adopt(lane.takeShared());
    relay.reportIfDue();
    return incumbent.proved;
  });
  return relay.report();
}

/** Improves the incumbent until `isProved`, which is asked after each turn, or until time runs out. */
async function runMethods(
  network: Network,
  incumbent: Incumbent,
  scheduler: Scheduler,
  { seed, lane }: LaneOptions,
  isProved: () => boolean,
): Promise<void> {
  if (incumbent.proved) return;
  const tree = await scheduler.complete(recogniseTollTree(network));
  const halfTime = performance.now() + 500 * scheduler.secondsLeft;
  const work: Work = { network, tree, incumbent, prices: [], random: new Random(seed, `lane ${lane.index}`), halfTime };

  // 1. Solve a class that has an exact method.
  const exact = jobs(2, exactMethod(work));
  const headStartEnd = performance.now() + 1000 * Math.min(HEAD_START_SECONDS, scheduler.secondsLeft / 2);
  await scheduler.interleave(exact, () => isProved() || performance.now() > headStartEnd);
  if (incumbent.proved) return;

  // 2. Otherwise search, and meanwhile 3. bound and prove, which of several lanes is the last one's work.
  const cover = await scheduler.complete(recogniseCover(network));
  if (scheduler.secondsLeft === 0) return;
  const lagrangian = cover ? undefined : lagrangianBound(network, incumbent, work.prices);
  const all = [
    ...(lane.index === 0 ? exact : []),
    ...searches(work, cover),
    ...(lagrangian ? [lagrangian] : []),
    ...(lane.index === lane.count - 1 ? jobs(lane.count > 1 ? 3 : 1, integerPrograms(work)) : []),
  ];
  try {
    await scheduler.interleave(all, isProved);
  } finally {
    for (const { task } of all) await task.return();
  }
}

function jobs(share: number, task: Task | undefined): Job[] {
  return task ? [{ task, share }] : [];
}

function exactMethod({ network, tree, incumbent }: Work): Task | undefined {
  return (
    longestPath(network, incumbent) ??
    sharedFlow(network, incumbent) ??
    (tree && (arborescence(tree, incumbent) ?? steinerTree(tree, incumbent))) ??
    fewSquads(network, incumbent) ??
    exhaustive(network, incumbent)
  );
}

/** Their shares add up to 1. */
function searches({ network, tree, incumbent, prices, random, halfTime }: Work, cover: Cover | undefined): Job[] {
  if (cover) return jobs(1, new CoverWeighting(network, cover, incumbent, random).search());
  if (network.hasValues && !network.acyclic) {
    const forTolls = network.walkers.length * network.gain.length <= SMALL_NETWORK ? 0.75 : 0.3;
    return [
      ...jobs(1 - forTolls, improveTours(network, incumbent, random, halfTime)),
      ...jobs(forTolls, anneal(new OpenedTolls(network, incumbent, random), random)),
    ];
  }
  const rerouting = anneal(new RuinAndRecreate(network, incumbent, random, prices), random);
  const map = tree && twoWayMap(tree);
  if (!map) return jobs(1, rerouting);
  return [...jobs(0.8, anneal(new TreePoints(tree, map, incumbent, random), random)), ...jobs(0.2, rerouting)];
}

/** The small program first, and then, if it cannot tell the walkers apart, the one that can. */
async function* integerPrograms({ network, incumbent, random }: Work): AsyncGenerator<void, void> {
  const { gain, walkers, hasValues, acyclic } = network;
  const cuts = hasValues ? [] : yield* dualAscent(network, incumbent);
  if (gain.length <= MOST_SHARED_COLUMNS && !(acyclic && hasValues)) {
    yield* branchAndCut(network, sharedFormulation(network), cuts, incumbent, random);
  }
  if (hasValues && walkers.length * gain.length <= MOST_WALKER_COLUMNS) {
    yield* branchAndCut(network, walkerFormulation(network), [], incumbent, random);
  }
}
