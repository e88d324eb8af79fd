import type { Random } from '../../../../structures/random.js';
import type { Incumbent } from '../incumbent.js';
import { Chains, stepsForEach } from '../network/chains.js';
import { indicesWhere, NONE, reversed } from '../network/graph.js';
import { meanStake, type Network, tollsOf } from '../network/network.js';
import { CheapestWays, type Noise } from '../network/ways.js';
import type { Neighbourhood } from './annealing.js';

/** What the walkers make of the opened tolls, each taking its best chain in turn. */
interface Outcome {
  readonly profit: number;
  /** The tolls that they use. */
  readonly tolls: readonly number[];
  /** The arcs of each walker's chain. */
  readonly chains: readonly (readonly number[])[];
}

const HEAT_IN_STAKES = 0.4;
const CLOSING_CHANCE = 0.6;
const MOST_NOISE = 1;
const MOST_CLOSINGS = 6;

/**
 * For values on cycles. The plan is just the set of opened tolls, so a toll may be travelled any number of times.
 * A move closes a few tolls near each other, opens ears out to values and back, and closes what that made needless.
 */
export class OpenedTolls implements Neighbourhood {
  readonly heat: number;
  readonly firstRound: number;
  private current: Outcome = { profit: -Infinity, tolls: [], chains: [] };
  private order: number[];
  /** The tolls that are open now; it may list closed ones too. */
  private opened: number[] = [];
  private readonly values: readonly number[];
  /** What each arc costs now. */
  private readonly toll: Float64Array;
  /** For each walker, 1 for each usable arc that costs nothing now. */
  private readonly free: readonly Uint8Array[];
  /** Each arc's value, until a walker claims it. */
  private readonly worth: Float64Array;
  private readonly claimed: Uint8Array;
  private readonly onChain: Uint8Array;
  private readonly chains: Chains;
  private readonly forward: CheapestWays;
  private readonly backward: CheapestWays;

  constructor(
    private readonly network: Network,
    private readonly incumbent: Incumbent,
    private readonly random: Random,
  ) {
    const { gain, walkers, points } = network;
    this.values = indicesWhere(gain.length, (arc) => gain[arc] > 0);
    this.heat = HEAT_IN_STAKES * meanStake(network);
    this.firstRound = 10 * this.values.length;
    this.order = random.permutation(walkers.length);
    this.toll = tollsOf(network);
    this.free = walkers.map(({ usable }) => usable.map((mark, arc) => (gain[arc] < 0 ? 0 : mark)));
    this.worth = gain.map((amount) => Math.max(0, amount));
    this.claimed = new Uint8Array(gain.length);
    this.onChain = new Uint8Array(points);
    this.chains = new Chains(network);
    this.forward = new CheapestWays(network);
    this.backward = new CheapestWays(reversed(network));
  }

  restart(): void {
    this.openOnly(this.incumbent.walks.flat());
    this.current = this.repaired();
    this.openOnly(this.current.tolls);
  }

  move(allowance: number): void {
    const { random, current, order } = this;
    if (random.chance(0.2)) this.order = random.shuffle(order.slice());
    const noise = { random, level: MOST_NOISE * random.fraction() };
    const closed = random.chance(CLOSING_CHANCE) ? this.closeSome() : [];
    let outcome = closed.length > 0 ? this.repaired(noise, closed) : current;
    const target = current.profit - allowance;
    for (let ears = random.int(1, 3); ears > 0 && (outcome === current || outcome.profit < target); ears--) {
      this.openEar(outcome, noise, closed);
      outcome = this.repaired();
    }
    outcome = this.withoutNeedless(outcome, target);
    if (outcome.profit >= target) this.current = outcome;
    else this.order = order;
    this.openOnly(this.current.tolls);
    if (this.current.profit > this.incumbent.profit) this.offer();
  }

  /** Closes a toll, and perhaps others that a short random stroll from it passes. */
  private closeSome(): number[] {
    const { random, network, toll } = this;
    if (this.current.tolls.length === 0) return [];
    const closed = [random.pick(this.current.tolls)];
    const wanted = random.int(1, 3);
    let arc = closed[0];
    for (let strolled = 0; strolled < 30 && closed.length < wanted; strolled++) {
      const point = random.chance(0.5) ? network.from[arc] : network.to[arc];
      const { first, items } = random.chance(0.5) ? network.leaving : network.entering;
      if (first[point] < first[point + 1]) arc = items[random.int(first[point], first[point + 1] - 1)];
      if (network.gain[arc] < 0 && toll[arc] === 0 && !closed.includes(arc)) closed.push(arc);
    }
    for (const arc of closed) this.setOpen(arc, false);
    return closed;
  }

  /** Opens the cheapest ways between a walker's chain and a value that nobody collects, best one that was just lost. */
  private openEar(outcome: Outcome, noise: Noise, avoided: readonly number[]): void {
    const { random, network, claimed, onChain } = this;
    for (const chain of outcome.chains) for (const arc of chain) claimed[arc] = 1;
    const lost = this.current.chains.flatMap((chain) => chain.filter((arc) => network.gain[arc] > 0 && !claimed[arc]));
    const missing = lost.length > 0 && random.chance(0.8) ? lost : this.values.filter((arc) => !claimed[arc]);
    claimed.fill(0);
    const value = missing.length > 0 && random.chance(0.9) ? random.pick(missing) : random.int(0, claimed.length - 1);
    const walker = random.pick(this.order.filter((walker) => network.walkers[walker].usable[value]));
    onChain.fill(0);
    onChain[network.start] = 1;
    for (const arc of outcome.chains[walker]) onChain[network.to[arc]] = 1;
    this.setOpen(value, true);
    this.openWay(this.backward, network.from[value], walker, noise, avoided, (point) => onChain[point] === 1);
    this.openWay(this.forward, network.to[value], walker, noise, avoided, (point) => onChain[point] === 1);
  }

  /** Opens the cheapest way to a point that `ends` it. An avoided toll is taken only if nothing else will do. */
  private openWay(
    ways: CheapestWays,
    source: number,
    walker: number,
    noise: Noise | undefined,
    avoided: readonly number[],
    ends: (point: number) => boolean,
  ): void {
    const { toll } = this;
    const dear = avoided.filter((arc) => toll[arc] > 0);
    for (const arc of dear) toll[arc] *= 1024;
    ways.clear();
    ways.add(source);
    let point = NONE;
    do point = ways.next(this.network.walkers[walker].usable, toll, noise);
    while (!ends(point));
    for (const arc of dear) toll[arc] /= 1024;
    for (const arc of ways.wayTo(point)) this.setOpen(arc, true);
  }

  /** Tries closing the old tolls that share an end with a new one, dearest first. */
  private withoutNeedless(first: Outcome, target: number): Outcome {
    const { from, to, gain } = this.network;
    const old = new Set(this.current.tolls);
    const fresh = first.tolls.filter((arc) => !old.has(arc));
    const rivals = first.tolls
      .filter((arc) => old.has(arc) && fresh.some((other) => from[other] === from[arc] || to[other] === to[arc]))
      .sort((a, b) => gain[a] - gain[b])
      .slice(0, MOST_CLOSINGS);
    let outcome = first;
    let hope = -rivals.reduce((sum, arc) => sum + gain[arc], 0);
    for (const arc of rivals) {
      if (outcome.profit + hope < target) break;
      hope += gain[arc];
      this.setOpen(arc, false);
      const without = this.evaluate();
      if (typeof without !== 'number' && without.profit >= outcome.profit) outcome = without;
      else this.setOpen(arc, true);
    }
    return outcome;
  }

  /** The outcome, once each walker that is cut off has opened its cheapest way to the goal. */
  private repaired(noise?: Noise, avoided: readonly number[] = []): Outcome {
    const { start, goal } = this.network;
    for (;;) {
      const outcome = this.evaluate();
      if (typeof outcome !== 'number') return outcome;
      this.openWay(this.forward, start, outcome, noise, avoided, (point) => point === goal);
    }
  }

  /** The outcome, or a walker that is cut off from the goal. */
  private evaluate(onChain?: (walker: number) => void): Outcome | number {
    const { chains, worth, claimed } = this;
    const { gain } = this.network;
    const used: number[] = [];
    const arcsByWalker: number[][] = [];
    let profit = 0;
    const stranded = this.order.find((walker) => {
      if (!chains.findBest(this.free[walker], worth)) return true;
      onChain?.(walker);
      arcsByWalker[walker] = chains.arcs.slice();
      for (const arc of chains.arcs) {
        if (claimed[arc]) continue;
        claimed[arc] = 1;
        worth[arc] = 0;
        profit += gain[arc];
        used.push(arc);
      }
      return false;
    });
    for (const arc of used) {
      claimed[arc] = 0;
      worth[arc] = Math.max(0, gain[arc]);
    }
    return stranded ?? { profit, tolls: used.filter((arc) => gain[arc] < 0), chains: arcsByWalker };
  }

  private offer(): void {
    const walks = this.incumbent.walks.slice();
    this.evaluate((walker) => {
      walks[walker] = this.chains.walk(this.worth, stepsForEach(this.network));
    });
    this.incumbent.offer(walks);
  }

  private openOnly(arcs: readonly number[]): void {
    for (const arc of this.opened) this.setOpen(arc, false);
    this.opened = [];
    for (const arc of arcs) this.setOpen(arc, true);
  }

  private setOpen(arc: number, open: boolean): void {
    const { gain, walkers } = this.network;
    if (gain[arc] >= 0 || open === (this.toll[arc] === 0)) return;
    if (open) this.opened.push(arc);
    this.toll[arc] = open ? 0 : -gain[arc];
    for (let walker = 0; walker < walkers.length; walker++) {
      this.free[walker][arc] = open ? walkers[walker].usable[arc] : 0;
    }
  }
}
