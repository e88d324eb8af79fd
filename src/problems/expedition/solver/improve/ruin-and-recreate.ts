import type { Random } from '../../../../structures/random.js';
import type { Prices } from '../bound/lagrangian.js';
import type { Incumbent } from '../incumbent.js';
import { meanStake, type Network } from '../network/network.js';
import { CheapestWays, RichestWays } from '../network/ways.js';
import { ArcUsage, type Neighbourhood } from './annealing.js';

/** Steps `first` up to `end` of a walker's walk. */
interface Stretch {
  readonly walker: number;
  readonly first: number;
  readonly end: number;
  readonly old: readonly number[];
  fresh: readonly number[];
}

const HEAT_IN_STAKES = 0.25;
/** A window has at least this many steps, and at most that times a walk's length to the power of the spread. */
const FEWEST_STEPS = 4;
const WINDOW_SPREAD = 0.7;
const MOST_BYSTANDERS = 3;
const MOST_NOISE = 0.6;
const MOST_WORK_IN_A_MOVE = 2_000_000;
const NOISE_TABLE = 2 ** 12;

/**
 * Takes a few walkers off the map, or all who share an arc, and sends each again by its best way given the others.
 * Without cycles that is a longest path, and a move redoes only the steps within a window of points. With cycles there
 * must be no values, and it is a cheapest way.
 */
export class RuinAndRecreate implements Neighbourhood {
  readonly heat: number;
  readonly firstRound: number;
  private walks: (readonly number[])[] = [];
  private readonly usage: ArcUsage;
  private readonly richest: RichestWays;
  private readonly cheapest: CheapestWays;
  private readonly blurred: Float64Array;
  /** Drawn once, since a number for every arc of every move would cost more than the move. */
  private readonly noise: Float64Array;

  constructor(
    private readonly network: Network,
    private readonly incumbent: Incumbent,
    private readonly random: Random,
    private readonly prices: Prices,
  ) {
    this.heat = HEAT_IN_STAKES * meanStake(network);
    this.firstRound = 50 * network.walkers.length;
    this.usage = new ArcUsage(network);
    this.richest = new RichestWays(network);
    this.cheapest = new CheapestWays(network);
    this.blurred = new Float64Array(network.gain.length);
    this.noise = new Float64Array(NOISE_TABLE).map(() => random.fraction() - 0.5);
  }

  restart(): void {
    this.walks = this.incumbent.walks.slice();
    this.usage.reset(this.walks);
  }

  move(allowance: number): void {
    const { usage, random, walks } = this;
    const before = usage.profit;
    const stretches = random.shuffle(this.chooseStretches());
    for (const { old } of stretches) usage.removeAll(old);
    const noise = MOST_NOISE * random.fraction();
    const trust = this.prices.length > 0 ? random.fraction() : 0;
    for (const stretch of stretches) this.recreate(stretch, noise, trust);
    for (const stretch of stretches) {
      usage.removeAll(stretch.fresh);
      this.recreate(stretch, 0, 0);
    }
    if (usage.profit < before - allowance) {
      for (const { fresh } of stretches) usage.removeAll(fresh);
      for (const { old } of stretches) usage.addAll(old);
      return;
    }
    for (const { walker, first, end, fresh } of stretches) {
      walks[walker] = walks[walker].slice(0, first).concat(fresh, walks[walker].slice(end));
    }
    if (usage.profit > this.incumbent.profit) this.incumbent.offer(walks);
  }

  private chooseStretches(): Stretch[] {
    const { random, walks, network } = this;
    const leader = random.int(0, walks.length - 1);
    const walk = walks[leader];
    const steps = Math.ceil(
      Math.min(walk.length, FEWEST_STEPS) * walk.length ** (random.fraction() ** 2 * WINDOW_SPREAD),
    );
    const step = random.int(1 - steps, walk.length - 1);
    const window = network.acyclic ? walk.slice(Math.max(0, step), step + steps) : walk;

    const chosen = new Set([leader]);
    if (random.chance(0.5)) {
      const shared = [random.pick(window), random.pick(window)].slice(random.int(0, 1));
      const most = Math.max(4, MOST_WORK_IN_A_MOVE / network.gain.length);
      for (let walker = 0; walker < walks.length && chosen.size < most; walker++) {
        if (shared.some((arc) => this.travels(walker, arc))) chosen.add(walker);
      }
    }
    for (let more = random.int(0, MOST_BYSTANDERS); more > 0; more--) chosen.add(random.int(0, walks.length - 1));
    return Array.from(chosen, (walker) => this.stretchBeside(walker, window));
  }

  private travels(walker: number, arc: number): boolean {
    const walk = this.walks[walker];
    return this.network.acyclic ? walk[this.stepPast(walk, this.network.from[arc])] === arc : walk.includes(arc);
  }

  private stretchBeside(walker: number, window: readonly number[]): Stretch {
    const { acyclic, from, to } = this.network;
    const walk = this.walks[walker];
    const first = acyclic ? this.stepPast(walk, from[window[0]]) : 0;
    const end = acyclic ? this.stepPast(walk, to[window[window.length - 1]] - 1) + 1 : walk.length;
    return { walker, first, end, old: walk.slice(first, end), fresh: [] };
  }

  /** In an acyclic network, the first step of a walk that ends beyond a point. */
  private stepPast(walk: readonly number[], point: number): number {
    let low = 0;
    for (let high = walk.length - 1; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.network.to[walk[middle]] > point) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  private recreate(stretch: Stretch, noise: number, trust: number): void {
    const { network, usage, random } = this;
    const { walker, old } = stretch;
    const { usable } = network.walkers[walker];
    const source = network.from[old[0]];
    const target = network.to[old[old.length - 1]];
    if (network.acyclic) {
      const gain = noise > 0 ? this.blur(walker, source, target, noise, trust) : usage.gain;
      stretch.fresh = this.richest.between(source, target, usable, gain);
    } else {
      stretch.fresh = this.cheapest.between(source, target, usable, usage.toll, { random, level: noise });
    }
    usage.addAll(stretch.fresh);
  }

  /** The gains of the arcs between two points, drawn towards the walker's prices by `trust`, and with noise. */
  private blur(walker: number, source: number, target: number, level: number, trust: number): Float64Array {
    const { blurred, noise } = this;
    const { gain, uses } = this.usage;
    const { first } = this.network.leaving;
    const price = trust > 0 ? this.prices[walker] : gain;
    const offset = this.random.int(0, NOISE_TABLE);
    for (let arc = first[source]; arc < first[target]; arc++) {
      const believed = uses[arc] > 0 ? 0 : gain[arc] + trust * (price[arc] - gain[arc]);
      blurred[arc] = believed * (1 + level * noise[(arc + offset) & (NOISE_TABLE - 1)]);
    }
    return blurred;
  }
}
