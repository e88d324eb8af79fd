import type { Field } from '../model.js';

/** For each point, the metres to the nearest starting position, in O(players + points). */
export function nearestMetres({ height, width, souths, easts }: Field): Uint16Array {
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
