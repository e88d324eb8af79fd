import type { Random } from '../../../../structures/random.js';
import { listOf } from '../../model.js';
import type { Incumbent } from '../incumbent.js';
import { indicesWhere, NONE } from '../network/graph.js';
import { meanStake, type Network } from '../network/network.js';
import { ArcUsage, type Neighbourhood } from './annealing.js';

const HEAT_IN_LOSSES = 2.5;
const SAMPLED_POINTS = 10_000;
const CANDIDATES = 8;
const LONGEST_CYCLES = [6, 6, 8, 10, 14];
const STEPS_IN_A_MOVE = 150;
const SKIP_CHANCE = 0.1;

/**
 * For long tours. A move adds and drops one walker's arcs round a cycle, adding forwards and dropping backwards, so
 * that every point stays balanced. That covers visiting or skipping a value, and swapping two stretches of a tour.
 * As in Lin and Kernighan's method, a cycle grows only while it has not lost too much, here in the flow's prices.
 */
export class Exchanges implements Neighbourhood {
  readonly heat: number;
  readonly firstRound: number;
  private walks: (readonly number[])[] = [];
  private walker = 0;
  private movesLeftForWalker = 0;
  private readonly usage: ArcUsage;
  private readonly unordered: UnorderedWalk;
  private readonly values: readonly number[];
  /** What each arc loses against the flow. */
  private readonly loss: Float64Array;
  private readonly candidates: (Int32Array | undefined)[];
  /** 1 for each arc that the move has added or dropped. */
  private readonly changed: Uint8Array;
  /** For each point, an arc from it to where the first cycle must end. */
  private readonly closing: Int32Array;
  private leastProfit = 0;
  private stepsLeft = 0;
  private mayRejoin = false;

  constructor(
    private readonly network: Network,
    private readonly incumbent: Incumbent,
    private readonly random: Random,
    private readonly potentials: Float64Array,
  ) {
    const { points, from, to, gain } = network;
    this.loss = gain.map((amount, arc) => potentials[from[arc]] - potentials[to[arc]] - amount);
    this.candidates = Array<Int32Array>(points);
    const stride = Math.ceil(points / SAMPLED_POINTS);
    const losses = indicesWhere(points, (point) => point % stride === 0)
      .flatMap((point) => Array.from(this.candidatesAt(point).slice(0, 3), (arc) => this.loss[arc]))
      .filter((amount) => amount > 0)
      .sort((a, b) => a - b);
    this.heat = HEAT_IN_LOSSES * (losses[losses.length >> 1] ?? meanStake(network));
    this.values = indicesWhere(gain.length, (arc) => gain[arc] > 0);
    this.firstRound = 30 * this.values.length;
    this.usage = new ArcUsage(network);
    this.unordered = new UnorderedWalk(network);
    this.changed = new Uint8Array(gain.length);
    this.closing = new Int32Array(points).fill(NONE);
  }

  restart(): void {
    this.walks = this.incumbent.walks.slice();
    this.usage.reset(this.walks);
    this.movesLeftForWalker = 0;
  }

  move(allowance: number): void {
    const { random, usage, walks } = this;
    if (this.movesLeftForWalker-- === 0) {
      this.walker = random.int(0, walks.length - 1);
      this.unordered.reset(walks[this.walker]);
      this.movesLeftForWalker = 10 + (walks[this.walker].length >> 2);
    }
    this.leastProfit = usage.profit - allowance;
    this.stepsLeft = STEPS_IN_A_MOVE;
    this.mayRejoin = true;
    const value = random.pick(this.values);
    const walk = walks[this.walker];
    const adds = usage.uses[value] === 0 && this.canAdd(value) && random.chance(0.5);
    if (!adds && walk.length === 0) return;
    this.beginCycle(adds ? value : random.pick(walk), adds, random.pick(LONGEST_CYCLES));
    if (usage.profit > this.incumbent.profit) this.incumbent.offer(walks);
  }

  /** The most promising arcs that leave a point, best first. They are sorted when first needed, as a map may be large. */
  private candidatesAt(point: number): Int32Array {
    return (this.candidates[point] ??= listOf(this.network.leaving, point)
      .toSorted((a, b) => this.loss[a] - this.loss[b])
      .slice(0, CANDIDATES));
  }

  private beginCycle(arc: number, adds: boolean, length: number): boolean {
    const { from, to, entering } = this.network;
    const { closing } = this;
    const home = adds ? from[arc] : to[arc];
    for (let slot = entering.first[home]; slot < entering.first[home + 1]; slot++) {
      closing[from[entering.items[slot]]] = entering.items[slot];
    }
    return this.step(arc, adds, home, length);
  }

  /** Adds or drops an arc and goes on from its far end; undoes that unless the move succeeds. At most `length` deep. */
  private step(arc: number, adds: boolean, home: number, length: number): boolean {
    const { network, usage, potentials } = this;
    const point = adds ? network.to[arc] : network.from[arc];
    const gained = adds ? usage.gain[arc] : usage.uses[arc] === 1 ? -network.gain[arc] : 0;
    if (usage.profit + gained + potentials[point] - potentials[home] < this.leastProfit) return false;
    if (this.stepsLeft-- <= 0 || (point !== home && length === 1)) return false;
    this.change(arc, adds);
    this.changed[arc] = 1;
    const succeeds = point === home ? this.finish() : this.goOn(point, home, length - 1);
    this.changed[arc] = 0;
    if (!succeeds) this.change(arc, !adds);
    return succeeds;
  }

  private goOn(point: number, home: number, length: number): boolean {
    const { changed, random } = this;
    const closing = this.closing[point];
    const closes = closing !== NONE && this.network.to[closing] === home && this.canAdd(closing);
    if (closes && this.step(closing, true, home, length)) return true;
    const arriving = this.unordered.arriving[point];
    const dropped = arriving.length > 0 ? random.pick(arriving) : NONE;
    if (dropped !== NONE && !changed[dropped] && this.step(dropped, false, home, length)) return true;
    for (const arc of this.candidatesAt(point)) {
      if ((closes && arc === closing) || !this.canAdd(arc) || random.chance(SKIP_CHANCE)) continue;
      if (this.step(arc, true, home, length)) return true;
    }
    return false;
  }

  /** A closed cycle succeeds if the arcs are still one walk. If it cuts a loop off, a second cycle may join it again. */
  private finish(): boolean {
    const { unordered, random } = this;
    const walk = unordered.walk();
    if (walk.length === unordered.size) {
      this.walks[this.walker] = walk;
      return true;
    }
    this.stepsLeft -= 10;
    if (!this.mayRejoin) return false;
    this.mayRejoin = false;
    const cutOff = this.walks[this.walker].filter((arc) => !this.changed[arc] && unordered.isCutOff(arc));
    for (let tries = Math.min(cutOff.length, 4); tries > 0; tries--) {
      if (this.beginCycle(random.pick(cutOff), false, 4)) return true;
    }
    this.mayRejoin = true;
    return false;
  }

  private canAdd(arc: number): boolean {
    return !this.changed[arc] && this.network.walkers[this.walker].usable[arc] === 1 && !this.unordered.has(arc);
  }

  private change(arc: number, adds: boolean): void {
    if (adds) {
      this.usage.add(arc);
      this.unordered.add(arc);
    } else {
      this.usage.remove(arc);
      this.unordered.remove(arc);
    }
  }
}

/** One walker's arcs, with repeats but in no order. While every point is balanced, it can put them in order. */
class UnorderedWalk {
  size = 0;
  /** For each point, the arcs that enter it. */
  readonly arriving: readonly number[][];
  private readonly times: Int32Array;
  /** For each point: the latest call of `walk` that reached it, and how many of its arcs that call has taken. */
  private readonly reachedIn: Int32Array;
  private readonly taken: Int32Array;
  private calls = 0;

  constructor(private readonly network: Network) {
    this.arriving = Array.from({ length: network.points }, () => []);
    this.times = new Int32Array(network.gain.length);
    this.reachedIn = new Int32Array(network.points);
    this.taken = new Int32Array(network.points);
  }

  /** Its arcs must be one walk, which another now replaces. */
  reset(arcs: readonly number[]): void {
    for (const arc of this.walk()) this.remove(arc);
    for (const arc of arcs) this.add(arc);
  }

  has(arc: number): boolean {
    return this.times[arc] > 0;
  }

  add(arc: number): void {
    this.size++;
    this.times[arc]++;
    this.arriving[this.network.to[arc]].push(arc);
  }

  remove(arc: number): void {
    const arcs = this.arriving[this.network.to[arc]];
    this.size--;
    this.times[arc]--;
    arcs[arcs.lastIndexOf(arc)] = arcs[arcs.length - 1];
    arcs.pop();
  }

  /** The arcs that are connected to the goal, as a walk: Hierholzer's method, backwards. */
  walk(): number[] {
    const { arriving, reachedIn, taken } = this;
    const { from, to, goal } = this.network;
    const call = ++this.calls;
    const pending: number[] = [];
    const walk: number[] = [];
    for (let point = goal; ; ) {
      if (reachedIn[point] !== call) taken[point] = 0;
      reachedIn[point] = call;
      if (taken[point] < arriving[point].length) {
        const arc = arriving[point][taken[point]++];
        pending.push(arc);
        point = from[arc];
        continue;
      }
      const arc = pending.pop();
      if (arc === undefined) return walk;
      walk.push(arc);
      point = to[arc];
    }
  }

  /** Whether the latest `walk` left out an arc that it has. */
  isCutOff(arc: number): boolean {
    return this.reachedIn[this.network.to[arc]] !== this.calls;
  }
}
