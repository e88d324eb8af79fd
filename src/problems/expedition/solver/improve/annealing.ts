import type { Random } from '../../../../structures/random.js';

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
