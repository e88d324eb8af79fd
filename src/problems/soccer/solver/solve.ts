// The least fatigue, as a shortest path, in O(players + points × log points).
//
// Only the ball is followed. At each point it is held, or rolling along one of the two axes; when it stops, whoever
// starts nearest fetches it. That pretends that no player has moved before, which is true of every cheapest route as
// long as kicks cost something: a player who is needed twice could have kept the ball and saved the kicks between.
import { settleInOrder } from './dijkstra.js';
import { type Costs, type Field, metresToGoal, type Pitch, startingPoint } from '../model.js';
import { nearestMetres } from './pitch.js';
import { sweepUntilFinal } from './sweeps.js';

/** Sweeps are far quicker than a priority queue, but a route can be built to need hundreds. These bound the loss. */
const MOST_SWEEPS = 48;

export interface Relay {
  readonly fatigue: number;
  /** Absent where nothing beats carrying the ball all the way. */
  readonly search?: Search;
}

export interface Search {
  readonly pitch: Pitch;
  /** For each point, the cost of holding the ball there. It is exact wherever it is below the goal's. */
  readonly holding: Float64Array;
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

function relayAt({ rollCost, kickCost, stepCost }: Costs, field: Field, mostSweeps: number): Relay {
  const metres = metresToGoal(field);
  const carrying = stepCost * metres;
  if (carrying <= kickCost + rollCost * metres) return { fatigue: carrying };

  const [rows, columns] = [field.height + 1, field.width + 1];
  const [start, goal] = [startingPoint(field, 0), startingPoint(field, field.souths.length - 1)];
  const pitch: Pitch = { rows, columns, start, goal, nearest: nearestMetres(field), rollCost, kickCost, stepCost };
  const holding = sweepUntilFinal(pitch, carrying, mostSweeps) ?? settleInOrder(pitch, carrying);
  return holding[goal] < carrying ? { fatigue: holding[goal], search: { pitch, holding } } : { fatigue: carrying };
}
