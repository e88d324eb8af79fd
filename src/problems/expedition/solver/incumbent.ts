import type { Network, Walks } from './network/network.js';

/** The best walks and the lowest bound so far, in the network's terms. It is all that the methods share. */
export class Incumbent {
  walks: Walks = [];
  profit = -Infinity;
  bound: number;
  /** The walks that were counted last: how often they travel each arc, and their profit. */
  private readonly counted: (readonly number[])[] = [];
  private readonly uses: Int32Array;
  private countedProfit = 0;

  constructor(
    private readonly network: Network,
    walks: Walks,
  ) {
    this.uses = new Int32Array(network.gain.length);
    this.bound = network.gain.reduce((sum, gain) => sum + Math.max(0, gain), 0);
    this.offer(walks);
  }

  get proved(): boolean {
    return this.profit >= this.bound;
  }

  /** Keeps the walks if they are better. Their profit is counted here, in whole numbers, whoever found them. */
  offer(walks: Walks): void {
    const profit = this.profitOf(walks);
    if (profit <= this.profit) return;
    this.profit = profit;
    this.walks = walks.slice();
  }

  /** Takes a proof that no plan gains more than `bound`. */
  tighten(bound: number): void {
    this.bound = Math.min(this.bound, Math.floor(bound));
  }

  /** Only the walks that changed since the last call are counted again. */
  profitOf(walks: Walks): number {
    const { counted, uses } = this;
    const { gain } = this.network;
    let profit = this.countedProfit;
    for (let walker = 0; walker < walks.length; walker++) {
      if (walks[walker] === counted[walker]) continue;
      for (const arc of counted[walker] ?? []) if (--uses[arc] === 0) profit -= gain[arc];
      for (const arc of walks[walker]) if (uses[arc]++ === 0) profit += gain[arc];
      counted[walker] = walks[walker];
    }
    this.countedProfit = profit;
    return profit;
  }
}
