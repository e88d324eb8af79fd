import type { Network, Walks } from './network/network.js';

/** The best walks and the lowest bound so far, in the network's terms. It is all that the methods share. */
export class Incumbent {
  walks: Walks = [];
  profit = -Infinity;
  bound: number;
  private readonly counted: Uint8Array;

  constructor(
    private readonly network: Network,
    walks: Walks,
  ) {
    this.counted = new Uint8Array(network.gain.length);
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

  profitOf(walks: Walks): number {
    const { counted } = this;
    let profit = 0;
    for (const walk of walks) {
      for (const arc of walk) {
        if (!counted[arc]) profit += this.network.gain[arc];
        counted[arc] = 1;
      }
    }
    for (const walk of walks) for (const arc of walk) counted[arc] = 0;
    return profit;
  }
}
