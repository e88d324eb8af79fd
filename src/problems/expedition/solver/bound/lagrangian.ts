import type { Incumbent } from '../incumbent.js';
import { indicesWhere } from '../network/graph.js';
import type { Network, Walks } from '../network/network.js';
import { RichestWays } from '../network/ways.js';
import type { Job, Task } from '../scheduler.js';
import { exactScale } from './relaxation.js';

/** For each walker, what the bound takes each arc to be worth to it. Empty until the bound has begun. */
export type Prices = Float64Array[];

const MOST_PRICES = 10_000_000;
const FIRST_PACE = 2;
const LATER_PACE = 0.5;
const LAST_PACE = 0.002;
/** After this many steps without a lower bound, the pace drops. */
const PATIENCE = 12;

/**
 * A bound for acyclic networks. Give each use of a value a price from 0 up to the value, and share out at most each
 * toll among the walkers. No plan then gains more than every walker's longest path at those prices, plus what the
 * prices leave of the values. Subgradient steps lower that sum.
 */
export function lagrangianBound(network: Network, incumbent: Incumbent, prices: Prices): Job | undefined {
  const { acyclic, walkers, gain } = network;
  const scale = exactScale((walkers.length + 1) * gain.reduce((sum, amount) => sum + Math.abs(amount), 0));
  const applies = acyclic && walkers.length * gain.length <= MOST_PRICES && scale >= 1;
  if (!applies) return undefined;
  const lagrangian = new Lagrangian(network, prices, scale);
  return {
    task: lagrangian.descendAgainAndAgain(incumbent),
    // The search is guided by the prices, so they come first.
    get share() {
      return lagrangian.hasSettled ? 0.15 : 3;
    },
  };
}

class Lagrangian {
  hasSettled = false;
  private readonly ways: RichestWays;
  private readonly values: readonly number[];
  /** How many of the latest longest paths use each arc. */
  private readonly uses: Int32Array;

  constructor(
    private readonly network: Network,
    private readonly prices: Prices,
    private readonly scale: number,
  ) {
    const { gain } = network;
    this.ways = new RichestWays(network);
    this.values = indicesWhere(gain.length, (arc) => gain[arc] > 0);
    this.uses = new Int32Array(gain.length);
  }

  /** The later descents aim at the best profit, so each new plan lets them get nearer to it. */
  *descendAgainAndAgain(incumbent: Incumbent): Task {
    const { gain, walkers } = this.network;
    for (const { usable } of walkers) {
      this.prices.push(gain.map((amount, arc) => (amount > 0 ? amount : amount * usable[arc])));
    }
    for (let arc = 0; arc < gain.length; arc++) if (gain[arc] < 0) this.fitShares(arc);
    yield* this.descend(incumbent, FIRST_PACE);
    this.hasSettled = true;
    for (;;) yield* this.descend(incumbent, LATER_PACE);
  }

  private *descend(incumbent: Incumbent, firstPace: number): Generator<void, void> {
    const { gain, walkers, start, goal } = this.network;
    const { prices, ways } = this;
    let lowest = Infinity;
    for (let pace = firstPace, idle = 0; pace > LAST_PACE; ) {
      let bound = this.values.reduce((sum, arc) => sum + (gain[arc] - prices[0][arc]), 0);
      const walks: number[][] = [];
      for (const [walker, { usable }] of walkers.entries()) {
        walks.push(ways.between(start, goal, usable, prices[walker]));
        bound += ways.gained[goal];
        yield;
      }
      incumbent.offer(walks);
      incumbent.tighten(bound);
      idle = bound < lowest ? 0 : idle + 1;
      lowest = Math.min(lowest, bound);
      if (idle === PATIENCE) [pace, idle] = [0.7 * pace, 0];
      this.step(walks, pace * (bound - incumbent.profit));
    }
  }

  /** Polyak's step, sized to lower the bound by `drop` if it were linear. */
  private step(walks: Walks, drop: number): void {
    const { uses, prices, values } = this;
    const { gain } = this.network;
    for (const walk of walks) for (const arc of walk) uses[arc]++;
    const mispriced = values.filter((arc) =>
      uses[arc] === 0 ? prices[0][arc] < gain[arc] : uses[arc] > 1 && prices[0][arc] > 0,
    );
    const underpaid = walks.map((walk, walker) => walk.filter((arc) => prices[walker][arc] > gain[arc]));
    let norm = mispriced.reduce((sum, arc) => sum + (uses[arc] - 1) ** 2, 1);
    for (const tolls of underpaid) norm += tolls.length / 2;
    const size = Math.ceil((drop / norm) * this.scale) / this.scale;
    for (const arc of mispriced) {
      const price = Math.min(gain[arc], Math.max(0, prices[0][arc] - size * (uses[arc] - 1)));
      for (const own of prices) own[arc] = price;
    }
    for (const [walker, tolls] of underpaid.entries()) {
      for (const arc of tolls) prices[walker][arc] -= Math.min(size, -gain[arc]);
    }
    for (const arc of new Set(underpaid.flat())) this.fitShares(arc);
    uses.fill(0);
  }

  /** Lowers all shares of a toll alike until they add up to no more than it. */
  private fitShares(arc: number): void {
    const { prices, scale } = this;
    for (;;) {
      let excess = this.network.gain[arc];
      let payers = 0;
      for (const own of prices) {
        excess -= own[arc];
        if (own[arc] < 0) payers++;
      }
      if (excess <= 0) return;
      const relief = Math.ceil((excess / payers) * scale) / scale;
      for (const own of prices) own[arc] = Math.min(0, own[arc] + relief);
    }
  }
}
