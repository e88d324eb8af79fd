import type { Random } from '../../../../structures/random.js';
import type { Network, Walks } from '../network/network.js';

/** A plan that changes by random moves, and offers itself whenever it beats the best. */
export interface Neighbourhood {
  /** The loss that a move is typically allowed when a round begins. */
  readonly heat: number;
  /** The number of moves in the first round. */
  readonly firstRound: number;
  /** Begins a round. */
  restart(): void;
  /** Tries one move, and keeps it unless it loses more than `allowance`. */
  move(allowance: number): void;
}

const GROWTH = 1.3;
const LONGEST_ROUND = 200;

/**
 * Simulated annealing in rounds of growing length, so that it needs no clock and has a cooled plan at any time limit.
 * The right heat differs between maps, so each round draws its own.
 */
export function* anneal(plan: Neighbourhood, random: Random): Generator<void, void> {
  for (let length = 1; ; length = Math.min(GROWTH * length, LONGEST_ROUND)) {
    const moves = Math.ceil(length * plan.firstRound);
    const heat = plan.heat * 2 ** (2 * random.fraction() - 1);
    plan.restart();
    for (let left = moves; left > 0; left--) {
      plan.move(((-heat * left) / moves) * Math.log(1 - random.fraction()));
      yield;
    }
  }
}

/** How often each arc is travelled, and the profit that this gives. */
export class ArcUsage {
  profit = 0;
  readonly uses: Int32Array;
  /** What one more use of each arc would gain: nothing once it is used. */
  readonly gain: Float64Array;
  /** What one more use of each arc would cost in tolls. */
  readonly toll: Float64Array;

  constructor(private readonly network: Network) {
    this.uses = new Int32Array(network.gain.length);
    this.gain = new Float64Array(network.gain.length);
    this.toll = new Float64Array(network.gain.length);
  }

  reset(walks: Walks): void {
    this.profit = 0;
    this.uses.fill(0);
    for (let arc = 0; arc < this.uses.length; arc++) this.free(arc);
    for (const walk of walks) this.addAll(walk);
  }

  add(arc: number): void {
    if (this.uses[arc]++ > 0) return;
    this.profit += this.gain[arc];
    this.gain[arc] = this.toll[arc] = 0;
  }

  remove(arc: number): void {
    if (--this.uses[arc] > 0) return;
    this.free(arc);
    this.profit -= this.gain[arc];
  }

  addAll(arcs: readonly number[]): void {
    for (const arc of arcs) this.add(arc);
  }

  removeAll(arcs: readonly number[]): void {
    for (const arc of arcs) this.remove(arc);
  }

  private free(arc: number): void {
    this.gain[arc] = this.network.gain[arc];
    this.toll[arc] = Math.max(0, -this.gain[arc]);
  }
}
