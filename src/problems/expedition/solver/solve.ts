// Many methods, which take turns on a thread (scheduler.ts):
//   network/   reduces the map to the network that portfolio.ts works on, and holds the graph searches that all share;
//   exact/     solves the classes that have an exact method;
//   improve/   searches for better walks, and bound/ for a proof that there are none.
// A large map takes long to reduce, so improve/squad-by-squad.ts works on the map itself meanwhile.
// standing.ts holds the best result on the map, and incumbent.ts the best in the network.

import { Random } from '../../../structures/random.js';
import { InputError } from '../../../text/input-error.js';
import type { Lane } from '../../common/problem.js';
import { MOST_STEPS } from '../limits.js';
import type { Result } from '../model.js';
import { squadBySquad } from './improve/squad-by-squad.js';
import { Incumbent } from './incumbent.js';
import { reduce } from './network/reduce.js';
import { nameSquads, type PathMap, shortWalks } from './network/teams.js';
import { fromPlan, toPlan } from './network/translation.js';
import { portfolio, type Setting } from './portfolio.js';
import { interleave, Pacer, runUntil, type Task } from './scheduler.js';
import { profitOn, resultOf, Standing } from './standing.js';

interface LaneOptions extends Setting {
  readonly seed: number;
  readonly lane: Lane<Result>;
  readonly signal?: AbortSignal;
  readonly onProgress?: (result: Result) => void;
}

/** Up to this many paths, the first plan can afford each squad's own shortest walk. */
const MOST_FOR_SHORTEST = 200_000;
/** Up to this many squads times paths, the portfolio has a good plan at once. */
const MOST_FOR_PORTFOLIO_ALONE = 5000;
/** It solves many larger maps this quickly too. */
const PORTFOLIO_HEAD_START_MS = 500;

/** Every squad takes a short walk, and the bound is the sum of all values. */
export function firstResult(map: PathMap, inCompany = map.from.length > MOST_FOR_SHORTEST): Result {
  const walks = Array<Int32Array>(map.squads);
  const stranded: number[][] = [];
  let steps = 0;
  for (const { squads, walk } of shortWalks(map, inCompany)) {
    if (!walk) stranded.push(squads);
    steps += squads.length * (walk?.length ?? 0);
    if (steps > MOST_STEPS) continue;
    const column = new Int32Array(walk ?? []);
    for (const squad of squads) walks[squad] = column;
  }
  if (stranded.length > 0) {
    const names = nameSquads(stranded.flat().sort((a, b) => a - b));
    return { status: 'infeasible', reason: `${names} cannot reach point ${map.goal + 1} from point ${map.start + 1}` };
  }
  if (steps > MOST_STEPS) {
    if (inCompany) return firstResult(map, false);
    throw new InputError(`even the shortest walks take more than ${MOST_STEPS} steps in all`);
  }
  const allValues = map.value.reduce((sum, value) => sum + Math.max(0, value), 0);
  return resultOf(profitOn(map, { walks }), { walks }, allValues);
}

/** Returns the result that `onProgress` heard of last, or a better one that the lane was given. */
export async function solveInLane(map: PathMap, options: LaneOptions): Promise<Result> {
  const { lane, deadline, signal, onProgress } = options;
  const given = lane.takeShared();
  const first = given ?? firstResult(map);
  if (!given) onProgress?.(first);
  if (first.status !== 'feasible') return first;

  const standing = new Standing(first);
  let known = standing.result;
  const report = (): boolean => {
    if (standing.result === known) return false;
    known = standing.result;
    onProgress?.(known);
    return true;
  };
  function* search(): Task {
    const pacer = new Pacer(deadline);
    const isLarge = map.squads * map.from.length > MOST_FOR_PORTFOLIO_ALONE;
    const goesBySquad = isLarge && lane.index === lane.count - 1 && options.without !== 'squad-by-squad';
    const now = performance.now();
    const begins = now + Math.min(PORTFOLIO_HEAD_START_MS, (deadline - now) / 20);
    const jobs = [
      ...(goesBySquad ? [squadBySquad(map, standing, begins)] : []),
      { task: inNetwork(map, standing, options), share: 1 },
    ];
    for (const pause of interleave(jobs)) {
      pacer.ifDue(report);
      const shared = lane.takeShared();
      const hasNoNews = standing.result === known;
      if (shared && shared.status !== 'infeasible') standing.adopt(shared);
      if (hasNoNews) known = standing.result;
      if (standing.result.status === 'optimal') return;
      yield pause;
    }
  }
  await runUntil(deadline, signal, search());
  report();
  return standing.result;
}

/** Runs the portfolio, and carries plans and bounds between it and the map. */
function* inNetwork(map: PathMap, standing: Standing, options: LaneOptions): Task {
  const reduction = yield* reduce(map);
  const { network, banked } = reduction;
  const incumbent = new Incumbent(network, reduction.firstWalks);
  /** The greatest profit that has been carried over, either way. */
  let carried = -Infinity;
  const carry = (): boolean => {
    const [inside, outside] = [incumbent.profit + banked, standing.result.value];
    if (inside === outside || Math.max(inside, outside) <= carried) return false;
    carried = Math.max(inside, outside);
    if (outside > inside) incumbent.offer(fromPlan(reduction, standing.result.plan));
    else {
      const plan = toPlan(map, reduction, incumbent.walks);
      if (plan) standing.offer(profitOn(map, plan), plan);
    }
    return true;
  };
  const pacer = new Pacer(options.deadline);
  const random = new Random(options.seed, `lane ${options.lane.index}`);
  try {
    if (incumbent.proved) return;
    for (const pause of portfolio(network, incumbent, random, options)) {
      incumbent.tighten(standing.bound - banked);
      if (incumbent.proved) return;
      standing.tighten(incumbent.bound + banked);
      pacer.ifDue(carry);
      yield pause;
    }
  } finally {
    if (incumbent.profit + banked > standing.result.value) carry();
    standing.tighten(incumbent.bound + banked);
  }
}
