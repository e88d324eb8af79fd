// What each way into the goal costs, read off a finished search.
import type { Field } from '../model.js';
import type { Search } from './pitch.js';

export interface Arrival {
  readonly fatigue: number;
  /** Where the last move starts. Absent where the search stopped short of it, and `fatigue` is only a lower bound. */
  readonly from?: { readonly south: number; readonly east: number; readonly holding: number };
}

export function cheapestArrivals(
  { rollCost, kickCost, stepCost }: Field,
  { pitch, holding }: Search,
): Record<'alongRow' | 'alongColumn' | 'carried', Arrival> {
  const { rows, columns, goal } = pitch;
  const [goalSouth, goalEast] = [Math.floor(goal / columns), goal % columns];
  // With free kicks, the search ran on costs of its own, in which only whole steps are fatigue.
  const fatigueOf = (cost: number): number =>
    pitch.kickCost === kickCost ? cost : Math.floor(cost / pitch.stepCost) * stepCost;
  const metresFrom = (point: number): number =>
    Math.abs(Math.floor(point / columns) - goalSouth) + Math.abs((point % columns) - goalEast);

  const cheapest = (points: readonly number[], lastMove: (metres: number) => number): Arrival => {
    // A point that the search did not settle, on the field or off it, costs at least as much as the goal.
    let best: Arrival = { fatigue: fatigueOf(holding[goal]) + lastMove(1) };
    for (const point of points) {
      if (holding[point] >= holding[goal]) continue;
      const held = fatigueOf(holding[point]);
      const fatigue = held + lastMove(metresFrom(point));
      if (fatigue > best.fatigue || (fatigue === best.fatigue && best.from)) continue;
      best = { fatigue, from: { south: Math.floor(point / columns), east: point % columns, holding: held } };
    }
    return best;
  };
  const row = Array.from({ length: columns }, (_, east) => goalSouth * columns + east);
  const column = Array.from({ length: rows }, (_, south) => south * columns + goalEast);
  const neighbours = [...row, ...column].filter((point) => metresFrom(point) === 1);
  const kick = (metres: number): number => kickCost + rollCost * metres;
  return {
    alongRow: cheapest(row, kick),
    alongColumn: cheapest(column, kick),
    carried: cheapest(neighbours, () => stepCost),
  };
}
