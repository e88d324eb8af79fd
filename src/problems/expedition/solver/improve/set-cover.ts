import type { Random } from '../../../../structures/random.js';
import type { Incumbent } from '../incumbent.js';
import { indicesWhere, NONE, reach, reversed } from '../network/graph.js';
import { type Network, tollsOf, type Walks } from '../network/network.js';
import { WalkBuilder } from '../network/walk-builder.js';
import type { Task } from '../scheduler.js';

/** A weighted set cover: each team that needs a toll is an element, and each toll is the set of teams that it serves. */
export interface Cover {
  /** For each element, the tolls of which it needs one. */
  readonly needs: readonly Int32Array[];
  /** The walks over free arcs and the tolls that `isOpen`, which must cover every element. */
  walksOver(isOpen: (toll: number) => boolean): Walks;
}

const MOST_ENTRIES = 10_000_000;

/** Recognises a network without values in which any one of a team's tolls takes it to the goal. */
export function* recogniseCover(network: Network): Generator<void, Cover | undefined> {
  const { from, to, gain, start, goal, teams } = network;
  if (network.hasValues) return undefined;
  const needs: Int32Array[] = [];
  let entries = 0;
  for (const { usable } of teams) {
    const free = usable.map((mark, arc) => (gain[arc] < 0 ? 0 : mark));
    const nearStart = reach(network, start, free);
    if (nearStart[goal]) continue;
    const nearGoal = reach(reversed(network), goal, free);
    const tolls = indicesWhere(gain.length, (arc) => usable[arc] === 1 && gain[arc] < 0);
    entries += tolls.length;
    if (entries > MOST_ENTRIES || !tolls.every((arc) => nearStart[from[arc]] && nearGoal[to[arc]])) return undefined;
    needs.push(Int32Array.from(tolls));
    yield;
  }
  const builder = new WalkBuilder(network);
  const walksOver = (isOpen: (toll: number) => boolean): Walks =>
    teams.map(({ usable }) => {
      builder.begin(start);
      builder.goTo(goal, (arc) => usable[arc] === 1 && (gain[arc] === 0 || isOpen(arc)));
      return builder.walk;
    });
  return { needs, walksOver };
}

/**
 * Row weighting for set cover (Gao, Yao, Weise and Li). The opened tolls always cost less than the best cover. Each
 * step serves one unserved team and closes what then no longer fits; teams that stay unserved grow more urgent.
 */
export class CoverWeighting {
  private readonly toll: Float64Array;
  private readonly serves: readonly number[][];
  /** For each team: how many opened tolls serve it, and how urgent it is. */
  private readonly servedBy: Int32Array;
  private readonly urgency: Float64Array;
  private readonly unserved: Set<number>;
  /** For each toll: the urgency of the teams that opening it would serve, or that closing it would strand. */
  private readonly stake: Float64Array;
  private readonly changedAt: Float64Array;
  private readonly isOpen: Uint8Array;
  private readonly opened: number[] = [];
  private cost = 0;
  private steps = 0;

  constructor(
    network: Network,
    private readonly cover: Cover,
    private readonly incumbent: Incumbent,
    private readonly random: Random,
  ) {
    this.toll = tollsOf(network);
    this.serves = Array.from(this.toll, () => []);
    for (const [team, tolls] of cover.needs.entries()) for (const arc of tolls) this.serves[arc].push(team);
    this.servedBy = new Int32Array(cover.needs.length);
    this.urgency = new Float64Array(cover.needs.length).fill(1);
    this.unserved = new Set(cover.needs.keys());
    this.stake = Float64Array.from(this.serves, (teams) => teams.length);
    this.changedAt = new Float64Array(this.toll.length).fill(-Infinity);
    this.isOpen = new Uint8Array(this.toll.length);
  }

  *search(): Task {
    const { incumbent, unserved, random } = this;
    for (; ; this.steps++) {
      let newest = NONE;
      if (unserved.size > 0) this.flip((newest = this.mostUseful(random.pick([...unserved]))));
      if (unserved.size === 0) this.offerWithoutSpares();
      while (this.opened.length > 0 && this.cost >= -incumbent.profit) this.flip(this.leastUseful(newest));
      for (const team of unserved) {
        this.urgency[team]++;
        for (const arc of this.cover.needs[team]) this.stake[arc]++;
      }
      yield;
    }
  }

  private offerWithoutSpares(): void {
    for (const arc of this.opened.slice()) if (this.stake[arc] === 0) this.flip(arc);
    if (-this.cost > this.incumbent.profit) this.incumbent.offer(this.cover.walksOver((arc) => this.isOpen[arc] === 1));
  }

  /** A toll that was only just closed is a last resort. */
  private mostUseful(team: number): number {
    const recent = this.steps - this.random.int(1, 3);
    let choice = NONE;
    for (const arc of this.cover.needs[team]) {
      if (this.changedAt[arc] < recent && (choice === NONE || this.prefers(arc, choice, 1))) choice = arc;
    }
    return choice === NONE ? this.random.pick(this.cover.needs[team]) : choice;
  }

  private leastUseful(spared: number): number {
    let choice = NONE;
    for (const arc of this.opened) {
      if (arc !== spared && (choice === NONE || this.prefers(arc, choice, -1))) choice = arc;
    }
    return choice === NONE ? spared : choice;
  }

  /** By the stake for each unit of toll, highest or lowest, and then by the longer rest. */
  private prefers(arc: number, rival: number, sign: 1 | -1): boolean {
    const lead = sign * (this.stake[arc] * this.toll[rival] - this.stake[rival] * this.toll[arc]);
    return lead > 0 || (lead === 0 && this.changedAt[arc] < this.changedAt[rival]);
  }

  private flip(arc: number): void {
    const { isOpen, opened, servedBy, stake, urgency } = this;
    const change = isOpen[arc] ? -1 : 1;
    if (change > 0) opened.push(arc);
    else opened.splice(opened.indexOf(arc), 1);
    isOpen[arc] += change;
    this.cost += change * this.toll[arc];
    this.changedAt[arc] = this.steps;
    for (const team of this.serves[arc]) {
      const others = change > 0 ? servedBy[team]++ : --servedBy[team];
      if (others > 1) continue;
      if (others === 0 && change > 0) this.unserved.delete(team);
      else if (others === 0) this.unserved.add(team);
      for (const other of this.cover.needs[team]) {
        if (other !== arc && (others === 0 || isOpen[other])) stake[other] -= change * urgency[team];
      }
    }
  }
}
