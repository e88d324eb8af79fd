import type { Random } from '../../../../structures/random.js';
import { Chains } from '../network/chains.js';
import { type Network, tollsOf, type Walks } from '../network/network.js';
import { CheapestWays } from '../network/ways.js';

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
      walks[walker] = chains.walk(allowed, worth);
      for (const arc of walks[walker]) worth[arc] = toll[arc] = 0;
      yield;
    }
    return walks;
  }
}
