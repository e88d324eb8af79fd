import { Random } from '../../../structures/random.js';
import { branchAndCut } from './bound/branch-and-cut.js';
import { dualAscent } from './bound/dual-ascent.js';
import { sharedFormulation, walkerFormulation } from './bound/formulation.js';
import { lagrangianBound, type Prices } from './bound/lagrangian.js';
import { arborescence } from './exact/arborescence.js';
import { exhaustive } from './exact/exhaustive.js';
import { fewSquads } from './exact/few-squads.js';
import { longestPath } from './exact/longest-path.js';
import { sharedFlow } from './exact/path-or-flow.js';
import { steinerTree } from './exact/steiner-tree.js';
import { anneal } from './improve/annealing.js';
import { OpenedTolls } from './improve/opened-tolls.js';
import { RuinAndRecreate } from './improve/ruin-and-recreate.js';
import { CoverWeighting } from './improve/set-cover.js';
import { improveTours } from './improve/tours.js';
import { TreePoints } from './improve/tree-points.js';
import { twoWayMap } from './improve/two-way-map.js';
import type { Best } from './incumbent.js';
import { type Cover, recogniseCover } from './network/cover.js';
import type { Network } from './network/network.js';
import { recogniseTollTree, type TollTree } from './network/toll-tree.js';
import type { Job, Scheduler, Task } from './scheduler.js';

export interface PortfolioOptions {
  readonly seed: number;
  readonly lane: { readonly index: number; readonly count: number };
  afterTurn(): void;
}

interface Work {
  readonly network: Network;
  readonly tree: TollTree | undefined;
  readonly best: Best;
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

/** Improves `best` until it is proved or time runs out. */
export async function runPortfolio(
  network: Network,
  best: Best,
  scheduler: Scheduler,
  options: PortfolioOptions,
): Promise<void> {
  const { seed, lane } = options;
  const isProved = (): boolean => {
    options.afterTurn();
    return best.proved;
  };
  if (best.proved) return;
  const tree = await scheduler.complete(recogniseTollTree(network));
  const halfTime = performance.now() + 500 * scheduler.secondsLeft;
  const work: Work = { network, tree, best, prices: [], random: new Random(seed, `lane ${lane.index}`), halfTime };

  // 1. Solve a class that has an exact method.
  const exact = jobs(2, exactMethod(work));
  const headStartEnd = performance.now() + 1000 * Math.min(HEAD_START_SECONDS, scheduler.secondsLeft / 2);
  await scheduler.interleave(exact, () => isProved() || performance.now() > headStartEnd);
  if (best.proved) return;

  // 2. Otherwise search, and meanwhile 3. bound and prove, which of several lanes is the last one's work.
  const cover = await scheduler.complete(recogniseCover(network));
  if (scheduler.secondsLeft === 0) return;
  const lagrangian = cover ? undefined : lagrangianBound(network, best, work.prices);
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

function exactMethod({ network, tree, best }: Work): Task | undefined {
  return (
    longestPath(network, best) ??
    sharedFlow(network, best) ??
    (tree && (arborescence(tree, best) ?? steinerTree(tree, best))) ??
    fewSquads(network, best) ??
    exhaustive(network, best)
  );
}

/** Their shares add up to 1. */
function searches({ network, tree, best, prices, random, halfTime }: Work, cover: Cover | undefined): Job[] {
  if (cover) return jobs(1, new CoverWeighting(network, cover, best, random).search());
  if (network.hasValues && !network.acyclic) {
    const forTolls = network.walkers.length * network.gain.length <= SMALL_NETWORK ? 0.75 : 0.3;
    return [
      ...jobs(1 - forTolls, improveTours(network, best, random, halfTime)),
      ...jobs(forTolls, anneal(new OpenedTolls(network, best, random), random)),
    ];
  }
  const rerouting = anneal(new RuinAndRecreate(network, best, random, prices), random);
  const map = tree && twoWayMap(tree);
  if (!map) return jobs(1, rerouting);
  return [...jobs(0.8, anneal(new TreePoints(tree, map, best, random), random)), ...jobs(0.2, rerouting)];
}

/** The small program first, and then, if it cannot tell the walkers apart, the one that can. */
async function* integerPrograms({ network, best, random }: Work): AsyncGenerator<void, void> {
  const { gain, walkers, hasValues, acyclic } = network;
  const cuts = hasValues ? [] : yield* dualAscent(network, best);
  if (gain.length <= MOST_SHARED_COLUMNS && !(acyclic && hasValues)) {
    yield* branchAndCut(network, sharedFormulation(network), cuts, best, random);
  }
  if (hasValues && walkers.length * gain.length <= MOST_WALKER_COLUMNS) {
    yield* branchAndCut(network, walkerFormulation(network), [], best, random);
  }
}
