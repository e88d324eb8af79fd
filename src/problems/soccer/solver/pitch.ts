import { type Costs, type Field, startingPoint } from '../model.js';

/** The field as the search sees it. Here no kick and no step is free, and a metre is cheaper rolled than carried. */
export interface Pitch extends Costs {
  readonly rows: number;
  readonly columns: number;
  readonly start: number;
  readonly goal: number;
  /** For each point, the metres to the nearest starting position. */
  readonly nearest: Uint16Array;
}

export interface Search {
  readonly pitch: Pitch;
  /** For each point, the cost of holding the ball there. It is exact wherever it is below the goal's. */
  readonly holding: Float64Array;
}

export function pitchOf(field: Field, { rollCost, kickCost, stepCost }: Costs): Pitch {
  const [rows, columns] = [field.height + 1, field.width + 1];
  const [start, goal] = [startingPoint(field, 0), startingPoint(field, field.souths.length - 1)];
  return { rows, columns, start, goal, nearest: nearestMetres(field), rollCost, kickCost, stepCost };
}

/** In O(players + points). */
function nearestMetres({ height, width, souths, easts }: Field): Uint16Array {
  const columns = width + 1;
  const metres = new Uint16Array((height + 1) * columns).fill(height + width);
  markPlayers(metres, columns, souths, easts);
  // A shortest walk can always go south and east first, then north and west, so two sweeps find them all.
  for (let row = 0; row <= height; row++) sweepRow(metres, row * columns, 1, columns, row > 0 ? -columns : 0);
  for (let row = height; row >= 0; row--) {
    sweepRow(metres, row * columns + width, -1, columns, row < height ? columns : 0);
  }
  return metres;
}

function markPlayers(metres: Uint16Array, columns: number, souths: Int32Array, easts: Int32Array): void {
  for (let player = 0; player < souths.length; player++) metres[souths[player] * columns + easts[player]] = 0;
}

/** Lets each point of a row be reached from the point before it, or from the row swept before. */
function sweepRow(metres: Uint16Array, first: number, step: number, count: number, toSweptRow: number): void {
  let latest = metres[first];
  for (let point = first, left = count; left > 0; point += step, left--) {
    latest = lesser(metres[point], lesser(latest, metres[point + toSweptRow]) + 1);
    metres[point] = latest;
  }
}

/** `Math.min` would branch, and on a crowded field no branch can be predicted. */
function lesser(first: number, second: number): number {
  return second + ((first - second) & ((first - second) >> 31));
}
