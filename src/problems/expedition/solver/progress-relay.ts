import { MOST_STEPS } from '../limits.js';
import type { Planned, Result, SquadWalks } from '../model.js';
import type { Incumbent } from './incumbent.js';
import { NONE } from './network/graph.js';
import type { Walks } from './network/network.js';
import type { Reduction } from './network/reduce.js';
import type { PathMap } from './network/teams.js';
import { WalkBuilder } from './network/ways.js';

const LEAST_PAUSE_MS = 20;
/** A report is followed by a pause this many times as long, so that large plans do not starve the search. */
const PAUSE_FACTOR = 8;

export function profitOn({ value }: PathMap, { walks }: SquadWalks): number {
  const travelled = new Uint8Array(value.length);
  for (const walk of walks) for (let step = 0; step < walk.length; step++) travelled[walk[step]] = 1;
  return value.reduce((sum, amount, path) => sum + travelled[path] * amount, 0);
}

export function resultOf(value: number, plan: SquadWalks, bound: number): Planned {
  if (value > bound) throw new Error(`a plan with profit ${value} beats the bound ${bound}`);
  return value === bound ? { status: 'optimal', value, plan } : { status: 'feasible', value, plan, bound };
}

/** Carries results between the methods, which know only the network, and the caller and the other lanes. */
export class ProgressRelay {
  private translatedProfit = -Infinity;
  private quietUntil = 0;

  constructor(
    private readonly map: PathMap,
    private readonly reduction: Reduction,
    private readonly incumbent: Incumbent,
    private latest: Planned,
    private readonly onProgress?: (result: Result) => void,
  ) {}

  /** Learns what another lane has found. */
  adopt(shared: Result | undefined): void {
    if (!shared || shared.status === 'infeasible') return;
    const { incumbent, reduction } = this;
    incumbent.tighten(boundOf(shared) - reduction.banked);
    if (shared.value > incumbent.profit + reduction.banked) incumbent.offer(fromPlan(reduction, shared.plan));
  }

  reportIfDue(): void {
    const began = performance.now();
    if (!this.onProgress || began < this.quietUntil) return;
    if (this.latest === this.report()) return;
    const now = performance.now();
    this.quietUntil = now + Math.max(LEAST_PAUSE_MS, PAUSE_FACTOR * (now - began));
  }

  /** The best result so far. `onProgress` hears of it if it is new. */
  report(): Planned {
    const { incumbent, map, reduction, latest } = this;
    const fresh = incumbent.profit > this.translatedProfit ? toPlan(map, reduction, incumbent.walks) : undefined;
    this.translatedProfit = incumbent.profit;
    const profit = fresh ? profitOn(map, fresh) : -Infinity;
    const plan = fresh && profit > latest.value ? fresh : latest.plan;
    const bound = Math.min(boundOf(latest), incumbent.bound + reduction.banked);
    if (plan === latest.plan && bound === boundOf(latest)) return latest;
    this.latest = resultOf(Math.max(profit, latest.value), plan, bound);
    this.onProgress?.(this.latest);
    return this.latest;
  }
}

function boundOf(result: Planned): number {
  return result.status === 'optimal' ? result.value : result.bound;
}

/** The plan on the real map that walks in the network stand for; nothing if it would be too long. */
export function toPlan(map: PathMap, { network, contraction }: Reduction, walks: Walks): SquadWalks | undefined {
  const { origin, inGlade } = contraction;
  const builder = new WalkBuilder(map);
  const inside = (path: number): boolean => inGlade[path] === 1;
  const wanted = inGlade.map((mark, path) => (map.value[path] > 0 ? mark : 0));
  let stepsLeft = MOST_STEPS;

  const expand = (walk: readonly number[]): Int32Array => {
    builder.begin(map.start);
    for (const arc of walk) {
      const path = origin[arc];
      if (wanted[path]) builder.collect(wanted, inside, stepsLeft - MOST_STEPS / 2);
      else if (!inGlade[path]) {
        builder.goTo(map.from[path], inside);
        builder.take(path);
      }
      if (builder.walk.length > stepsLeft) break;
    }
    builder.goTo(map.goal, inside);
    stepsLeft -= builder.walk.length;
    return new Int32Array(builder.walk);
  };

  const ownWalks = new Map(network.walkers.map(({ squad }, walker) => [squad, walks[walker]]));
  const plan: SquadWalks = { walks: Array<Int32Array>(map.squads) };
  for (const { squads } of network.teams) {
    for (const squad of squads) {
      plan.walks[squad] = expand(ownWalks.get(squad) ?? ownWalks.get(squads[0]) ?? []);
      if (stepsLeft < 0) return undefined;
    }
  }
  return plan;
}

/** The walks in the network that the walkers of a legal plan make. */
export function fromPlan({ network, contraction }: Reduction, plan: SquadWalks): Walks {
  const { origin, inGlade } = contraction;
  const { from, to, leaving, start, goal } = network;
  const arcOf = new Int32Array(inGlade.length).fill(NONE);
  for (const [arc, path] of origin.entries()) if (!inGlade[path]) arcOf[path] = arc;
  return network.walkers.map(({ squad }) => {
    const walk: number[] = [];
    let point = start;
    // Only the crossing of a glade can be missing, and it is the one arc that leaves its point.
    for (const path of plan.walks[squad]) {
      const arc = arcOf[path];
      if (arc === NONE) continue;
      if (point !== from[arc]) walk.push(leaving.first[point]);
      walk.push(arc);
      point = to[arc];
    }
    if (point !== goal) walk.push(leaving.first[point]);
    return walk;
  });
}
