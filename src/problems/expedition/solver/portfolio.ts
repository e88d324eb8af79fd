// The methods that work on the network, chosen from its structure alone. They share its `Incumbent`.
import type { Random } from '../../../structures/random.js';
import { branchAndCut } from './bound/branch-and-cut.js';
import { dualAscent } from './bound/dual-ascent.js';
import { sharedFormulation, walkerFormulation } from './bound/formulation.js';
import { loadHighs } from './bound/highs.js';
import { lagrangianBound, type Prices } from './bound/lagrangian.js';
import { arborescence } from './exact/arborescence.js';
import { exhaustive } from './exact/exhaustive.js';
import { fewSquads } from './exact/few-squads.js';
import { sharedFlow } from './exact/shared-flow.js';
import { steinerTree } from './exact/steiner-tree.js';
import { anneal } from './improve/annealing.js';
import { Exchanges } from './improve/exchanges.js';
import { OpenedTolls } from './improve/opened-tolls.js';
import { patchedFlow } from './improve/patched-flow.js';
import { RuinAndRecreate } from './improve/ruin-and-recreate.js';
import { type Cover, CoverWeighting, recogniseCover } from './improve/set-cover.js';
import { TreePoints, twoWayMap } from './improve/tree-points.js';
import type { Incumbent } from './incumbent.js';
import { flowIsExact } from './network/flow.js';
import type { Network } from './network/network.js';
import { recogniseTollTree, type TollTree } from './network/toll-tree.js';
import { interleave, type Job, type Task, until } from './scheduler.js';

export type Method =
  | 'squad-by-squad'
  | 'shared-flow'
  | 'arborescence'
  | 'steiner-tree'
  | 'few-squads'
  | 'exhaustive'
  | 'set-cover'
  | 'patched-flow'
  | 'exchanges'
  | 'opened-tolls'
  | 'ruin-and-recreate'
  | 'tree-points'
  | 'lagrangian'
  | 'dual-ascent'
  | 'shared-program'
  | 'walker-program';

export interface Setting {
  /** A `performance.now()` time. */
  readonly deadline: number;
  readonly lane: { readonly index: number; readonly count: number };
  readonly wasmUrl?: string;
  /** A method to do without, so that the benchmark can show its worth. */
  readonly without?: Method;
}

interface Work extends Setting {
  readonly network: Network;
  readonly tree: TollTree | undefined;
  readonly incumbent: Incumbent;
  readonly prices: Prices;
  readonly random: Random;
}

/** An exact method has the thread to itself this long, or for half of the time left. */
const HEAD_START_MS = 2000;
/** Up to this many walkers times arcs, it pays to work out every chain afresh at each move. */
const SMALL_NETWORK = 5000;
/** Past this many, one such move would hold up the other methods. */
const LARGE_NETWORK = 300_000;
const MOST_SHARED_COLUMNS = 150_000;
const MOST_WALKER_COLUMNS = 20_000;

/** Improves the incumbent for as long as any method can go on. The caller stops it at a proof. */
export function* portfolio(network: Network, incumbent: Incumbent, random: Random, setting: Setting): Task {
  const { lane, without } = setting;
  const tree = yield* recogniseTollTree(network);
  const work: Work = { ...setting, network, tree, incumbent, prices: [], random };

  // 1. Solve a class that has an exact method.
  const exact = exactMethod(work);
  if (exact) yield* until(Math.min(performance.now() + HEAD_START_MS, halfTime(work)), exact);
  if (incumbent.proved) return;

  // 2. Otherwise search, and meanwhile 3. bound and prove, which of several lanes is the last one's work.
  const cover = without === 'set-cover' ? undefined : yield* recogniseCover(network);
  const lagrangian = cover || without === 'lagrangian' ? undefined : lagrangianBound(network, incumbent, work.prices);
  yield* interleave([
    ...(exact && lane.index === 0 ? [{ task: exact, share: 2 }] : []),
    ...searches(work, cover),
    ...(lagrangian ? [lagrangian] : []),
    ...(lane.index === lane.count - 1 ? [{ task: integerPrograms(work), share: lane.count > 1 ? 3 : 1 }] : []),
  ]);
}

function halfTime({ deadline }: Work): number {
  return (performance.now() + deadline) / 2;
}

function exactMethod({ network, tree, incumbent, without }: Work): Task | undefined {
  const tasks: [Method, Task | undefined][] = [
    ['shared-flow', sharedFlow(network, incumbent)],
    ['arborescence', tree && arborescence(tree, incumbent)],
    ['steiner-tree', tree && steinerTree(tree, incumbent)],
    ['few-squads', fewSquads(network, incumbent)],
    ['exhaustive', exhaustive(network, incumbent)],
  ];
  return tasks.find(([method, task]) => task && method !== without)?.[1];
}

/** Their shares add up to 1. */
function searches(work: Work, cover: Cover | undefined): Job[] {
  const { network, tree, incumbent, prices, random, without } = work;
  if (cover) return [{ task: new CoverWeighting(network, cover, incumbent, random).search(), share: 1 }];
  const jobs: Job[] = [];
  if (network.hasValues && !network.acyclic) {
    const size = network.walkers.length * network.gain.length;
    const forTolls = size > LARGE_NETWORK || without === 'opened-tolls' ? 0 : size > SMALL_NETWORK ? 0.3 : 0.75;
    jobs.push({ task: tours(work), share: 1 - forTolls });
    if (forTolls > 0) jobs.push({ task: anneal(new OpenedTolls(network, incumbent, random), random), share: forTolls });
    return jobs;
  }
  const map = tree && without !== 'tree-points' && twoWayMap(tree);
  if (map) jobs.push({ task: anneal(new TreePoints(tree, map, incumbent, random), random), share: 0.8 });
  if (without === 'ruin-and-recreate') return jobs;
  return [
    ...jobs,
    { task: anneal(new RuinAndRecreate(network, incumbent, random, prices), random), share: map ? 0.2 : 1 },
  ];
}

/** The flow is given up at half time, so that a map too large for it still gets its exchanges. */
function* tours(work: Work): Task {
  const { network, incumbent, random, without } = work;
  const hasFlow = without !== 'patched-flow' && flowIsExact(network);
  const potentials = hasFlow ? yield* patchedFlow(network, incumbent, random, halfTime(work)) : undefined;
  if (without === 'exchanges') return;
  yield* anneal(new Exchanges(network, incumbent, random, potentials ?? new Float64Array(network.points)), random);
}

/** The small program first, and then, if it cannot tell the walkers apart, the one that can. */
function* integerPrograms({ network, incumbent, random, wasmUrl, without }: Work): Task {
  const { gain, walkers, hasValues, acyclic } = network;
  const cuts = hasValues || without === 'dual-ascent' ? [] : yield* dualAscent(network, incumbent);
  if (gain.length <= MOST_SHARED_COLUMNS && !(acyclic && hasValues) && without !== 'shared-program') {
    const highs = yield* loadHighs(wasmUrl);
    if (!highs) return;
    yield* branchAndCut(highs, network, sharedFormulation(network), cuts, incumbent, random);
  }
  if (hasValues && walkers.length * gain.length <= MOST_WALKER_COLUMNS && without !== 'walker-program') {
    const highs = yield* loadHighs(wasmUrl);
    if (highs) yield* branchAndCut(highs, network, walkerFormulation(network), [], incumbent, random);
  }
}
