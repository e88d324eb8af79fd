import type { Random } from '../../../../structures/random.js';
import { MOST_STEPS } from '../../limits.js';
import { Components } from './components.js';
import { type Graph, NONE } from './graph.js';
import { type Network, tollsOf, type Walks } from './network.js';
import { WalkBuilder } from './walk-builder.js';
import { CheapestWays } from './ways.js';

/**
 * A set of arcs can be one walk exactly when its strong components form a chain from the start to the goal, with one
 * arc between neighbours. So the best walk over free arcs is a longest path through their components.
 */
export class Chains {
  /** After `findBest`: every allowed arc inside the chain's components, and those between them. */
  readonly arcs: number[] = [];
  private readonly components: Components;
  private readonly builder: WalkBuilder;
  private readonly wanted: Uint8Array;
  /** For each component: the most that can be gained from it on, and the arc by which to leave it. */
  private readonly onward: Float64Array;
  private readonly exit: Int32Array;

  constructor(private readonly network: Graph & { readonly start: number; readonly goal: number }) {
    this.components = new Components(network);
    this.builder = new WalkBuilder(network);
    this.wanted = new Uint8Array(network.from.length);
    this.onward = new Float64Array(network.points);
    this.exit = new Int32Array(network.points);
  }

  /** Returns whether the allowed arcs reach the goal. */
  findBest(allowed: Uint8Array, worth: Float64Array): boolean {
    const { components, exit } = this;
    const { start, goal, to } = this.network;
    components.findFrom(start, allowed);
    if (components.label[goal] === NONE) return false;
    for (let component = 0; component < components.count; component++) this.rate(component, allowed, worth);
    this.arcs.length = 0;
    for (let component = components.label[start]; ; component = components.label[to[exit[component]]]) {
      this.listInside(component, allowed);
      if (exit[component] === NONE) return true;
      this.arcs.push(exit[component]);
    }
  }

  /** A walk along the chain just found, through all of its arcs that are worth something, up to a length. */
  walk(worth: Float64Array, longest: number): number[] {
    const { builder, wanted } = this;
    const { start, goal, from, to } = this.network;
    const { label } = this.components;
    const isInside = new Uint8Array(from.length);
    const inside = (arc: number): boolean => isInside[arc] === 1;
    for (const arc of this.arcs) {
      isInside[arc] = Number(label[from[arc]] === label[to[arc]]);
      wanted[arc] = Number(worth[arc] > 0);
    }
    builder.begin(start);
    builder.renewCredit();
    for (let exit = this.exit[label[start]]; ; exit = this.exit[label[to[exit]]]) {
      builder.collect(wanted, inside, longest);
      builder.cross(exit === NONE ? goal : from[exit], inside);
      if (exit === NONE) return builder.walk;
      builder.take(exit);
    }
  }

  private rate(component: number, allowed: Uint8Array, worth: Float64Array): void {
    const { label, members, first } = this.components;
    const { goal, to, leaving } = this.network;
    let inside = 0;
    let beyond = label[goal] === component ? 0 : -Infinity;
    this.exit[component] = NONE;
    for (let place = first[component]; place < first[component + 1]; place++) {
      const point = members[place];
      for (let slot = leaving.first[point]; slot < leaving.first[point + 1]; slot++) {
        const arc = leaving.items[slot];
        if (!allowed[arc]) continue;
        const next = label[to[arc]];
        if (next === component) inside += worth[arc];
        else if (worth[arc] + this.onward[next] > beyond) {
          beyond = worth[arc] + this.onward[next];
          this.exit[component] = arc;
        }
      }
    }
    this.onward[component] = inside + beyond;
  }

  private listInside(component: number, allowed: Uint8Array): void {
    const { label, members, first } = this.components;
    const { to, leaving } = this.network;
    for (let place = first[component]; place < first[component + 1]; place++) {
      const point = members[place];
      for (let slot = leaving.first[point]; slot < leaving.first[point + 1]; slot++) {
        const arc = leaving.items[slot];
        if (allowed[arc] && label[to[arc]] === component) this.arcs.push(arc);
      }
    }
  }
}

/** After so many steps a walker collects no more. */
export function stepsForEach({ walkers }: Network): number {
  return MOST_STEPS / 2 / walkers.length;
}

/** Makes legal walks of a relaxed plan, which gives each walker an amount of each arc. */
export class Rounding {
  private readonly chains: Chains;
  private readonly ways: CheapestWays;

  constructor(
    private readonly network: Network,
    private readonly random: Random,
  ) {
    this.chains = new Chains(network);
    this.ways = new CheapestWays(network);
  }

  /**
   * In random order, each walker takes its best chain among the arcs of which it has more than `least`, after adding its
   * cheapest way to the goal if they do not reach it. So whole amounts that are walks lose nothing.
   */
  *round(amountsOf: (walker: number) => Float64Array, least: number): Generator<void, Walks> {
    const { chains, network } = this;
    const { start, goal, gain, walkers } = network;
    const worth = gain.map((amount) => Math.max(0, amount));
    const toll = tollsOf(network);
    const allowed = new Uint8Array(gain.length);
    const owed = new Float64Array(gain.length);
    const walks = walkers.map((): number[] => []);
    for (const walker of this.random.permutation(walkers.length)) {
      const { usable } = walkers[walker];
      const amount = amountsOf(walker);
      for (let arc = 0; arc < gain.length; arc++) {
        allowed[arc] = amount[arc] > least ? usable[arc] : 0;
        owed[arc] = toll[arc] * Math.max(0, 1 - amount[arc]);
      }
      if (!chains.findBest(allowed, worth)) {
        for (const arc of this.ways.between(start, goal, usable, owed)) allowed[arc] = 1;
        chains.findBest(allowed, worth);
      }
      walks[walker] = chains.walk(worth, stepsForEach(network));
      for (const arc of walks[walker]) worth[arc] = toll[arc] = 0;
      yield;
    }
    return walks;
  }
}
