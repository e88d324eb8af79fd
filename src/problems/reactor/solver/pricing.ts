// A plan comes down to which end of each link fires first, and on a tree every such choice has an order. From the leaves
// up, each block gets a price: how much more its subtree costs if the block fires before its parent, and so goes without
// the parent's output. The parent then buys the outputs of some of its children at their prices (see market.ts).

import { NO_BLOCK, type Reactor } from '../model.js';
import { Market } from './market.js';

/** What the pass from the leaves up leaves behind. */
export class Pricing {
  /** How much more each block's subtree costs if the block fires before its parent. */
  readonly prices: Uint8Array;
  /** Each block's threshold, less the outputs of the children whose price is 0: those always fire first. */
  readonly demands: Int32Array;
  /** Each block's children that are worth weighing, since 0 < price < output, as lists that end in `NO_BLOCK`. */
  private readonly firstOffer: Int32Array;
  private readonly nextOffer: Int32Array;
  private readonly market = new Market();
  /** The optimum. */
  readonly energy: number;

  constructor(private readonly reactor: Reactor) {
    const count = reactor.thresholds.length;
    this.prices = new Uint8Array(count);
    this.demands = reactor.thresholds.slice();
    this.firstOffer = new Int32Array(count).fill(NO_BLOCK);
    this.nextOffer = new Int32Array(count);
    const root = reactor.tree.leavesFirst[count - 1];
    this.energy = this.priceAllButRoot() + this.openMarket(root).cover(this.demands[root]);
  }

  /** Marks in `leads` the offers that a block takes, when `help` arrives from its parent. */
  chooseOffers(block: number, help: number, leads: Uint8Array): void {
    if (this.firstOffer[block] === NO_BLOCK) return;
    const market = this.openMarket(block);
    market.cover(this.demands[block] - help);
    for (let child = this.firstOffer[block]; child !== NO_BLOCK; child = this.nextOffer[child]) {
      if (market.collect(this.reactor.outputs[child], this.prices[child])) leads[child] = 1;
    }
  }

  /** Gives what the blocks cost if each is helped by its parent; whoever forgoes that help pays the price for it. */
  private priceAllButRoot(): number {
    const { prices, demands, firstOffer, nextOffer } = this;
    const { outputs } = this.reactor;
    const { parents, leavesFirst } = this.reactor.tree;
    let energy = 0;
    for (let rank = 0; rank < leavesFirst.length - 1; rank++) {
      const block = leavesFirst[rank];
      const parent = parents[block];
      const demand = demands[block];
      const rest = demand - outputs[parent];
      let alone = demand > 0 ? demand : 0;
      let helped = rest > 0 ? rest : 0;
      if (firstOffer[block] !== NO_BLOCK) {
        const market = this.openMarket(block);
        alone = market.cover(demand);
        helped = market.cover(rest);
      }
      const price = alone - helped;
      energy += helped;
      prices[block] = price;
      if (price === 0) demands[parent] -= outputs[block];
      else if (price < outputs[block]) {
        nextOffer[block] = firstOffer[parent];
        firstOffer[parent] = block;
      }
    }
    return energy;
  }

  private openMarket(block: number): Market {
    this.market.clear();
    for (let child = this.firstOffer[block]; child !== NO_BLOCK; child = this.nextOffer[child]) {
      this.market.offer(this.reactor.outputs[child], this.prices[child]);
    }
    return this.market;
  }
}
