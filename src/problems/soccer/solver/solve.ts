// The least fatigue, as a shortest path, in O(players + points × log points).
//
// Only the ball is followed. At each point it is held, or rolling along one of the two axes; when it stops, whoever
// starts nearest fetches it. That pretends that no player has moved before, which is true of every cheapest route as
// long as kicks cost something: a player who is needed twice could have kept the ball and saved the kicks between.
//
// pitch.ts prices the fetches. sweeps.ts finds the path, or else dijkstra.ts, and plan.ts reads the actions off the costs.

import { type Costs, type Field, metresToGoal, type Result } from '../model.js';
import { settleInOrder } from './dijkstra.js';
import { pitchOf, type Search } from './pitch.js';
import { buildActions } from './plan.js';
import { sweepUntilFinal } from './sweeps.js';

/** Sweeps are far quicker than a priority queue, but a route can be built to need hundreds. These bound the loss. */
const MOST_SWEEPS = 48;

interface Relay {
  readonly fatigue: number;
  /** Absent where nothing beats carrying the ball all the way. */
  readonly search?: Search;
}

export function solve(field: Field): Result {
  const { fatigue, search } = cheapestRelay(field);
  return { status: 'optimal', value: fatigue, plan: { actions: buildActions(field, search) } };
}

export function cheapestRelay(field: Field, mostSweeps = MOST_SWEEPS): Relay {
  const { height, width, rollCost, kickCost, stepCost } = field;
  if (rollCost > 0 || kickCost > 0 || stepCost === 0) return relayAt(field, field, mostSweeps);
  // Free kicks could call on a player twice, so seek the fewest steps and, among those routes, the fewest kicks.
  // Such a route kicks at most once along each row and column, so this step outweighs all of its kicks.
  const heavyStep = height + width + 3;
  const { fatigue, search } = relayAt({ rollCost: 0, kickCost: 1, stepCost: heavyStep }, field, mostSweeps);
  return { fatigue: Math.floor(fatigue / heavyStep) * stepCost, search };
}

function relayAt(costs: Costs, field: Field, mostSweeps: number): Relay {
  const metres = metresToGoal(field);
  const carrying = costs.stepCost * metres;
  if (carrying <= costs.kickCost + costs.rollCost * metres) return { fatigue: carrying };

  const pitch = pitchOf(field, costs);
  const holding = sweepUntilFinal(pitch, carrying, mostSweeps) ?? settleInOrder(pitch, carrying);
  const fatigue = holding[pitch.goal];
  return fatigue < carrying ? { fatigue, search: { pitch, holding } } : { fatigue: carrying };
}
