import { type Chase, endsOf, type Moment } from '../model.js';
import { findGap } from '../solver/solve.js';
import { withWalls } from '../solver/walls.js';

export interface Escape {
  /** The only cats that may hit Jerry. */
  readonly unavoidable: readonly number[];
  /** Where he is at evenly spaced times. */
  readonly route: readonly Moment[];
}

/**
 * How Jerry survives all the cats, where he can: he keeps half a unit right of every cat on the near side of the gap,
 * and otherwise as far left as he can.
 */
export function findEscape(chase: Chase, [start, end]: readonly [number, number], steps: number): Escape | undefined {
  const gap = withWalls(chase, (walls) => (walls.cost === undefined ? findGap(chase, walls) : undefined));
  if (!gap) return undefined;
  const { levels, unavoidable } = gap;
  const spanning = new Set(unavoidable);
  const interval = (end - start) / steps;
  const places = new Float64Array(steps + 1);
  const keepRightOf = ({ place, time }: Moment, step: number): void => {
    places[step] = Math.max(places[step], place - Math.abs(start + step * interval - time));
  };
  for (let cat = 0; cat < levels.length; cat++) {
    if (levels[cat] > 0 || spanning.has(cat)) continue;
    const { right } = endsOf(chase, cat);
    const before = Math.min(Math.floor((right.time - start) / interval), steps - 1);
    keepRightOf(right, before);
    keepRightOf(right, before + 1);
  }
  for (let step = 1; step <= steps; step++) places[step] = Math.max(places[step], places[step - 1] - interval);
  for (let step = steps; step >= 1; step--) places[step - 1] = Math.max(places[step - 1], places[step] - interval);
  return {
    unavoidable,
    route: Array.from(places, (place, step) => ({ place: place + 0.5, time: start + step * interval })),
  };
}
