import { narrowed, type Quantity, quantity } from '../../text/quantity.js';

// The contest handed out its inputs and stated no sizes, so these are all ours. Any sum of values is below 2^53.
export const POINTS = quantity('the number of points', { contest: [1, 1_000_000] });
export const PATHS = quantity('the number of paths', { contest: [0, 1_000_000] });
export const SQUADS = quantity('the number of squads', { contest: [1, 100_000] });
export const VALUE = quantity('the value of a path', { contest: [-1_000_000_000, 1_000_000_000] });
export const BANS = quantity('the number of banned squads', { contest: [0, SQUADS.max] });

/** The most that the number of squads may be when multiplied by the number of paths, or of points. */
export const MOST_SQUAD_PATHS = 100_000_000;
/** The most steps in all the walks of a plan that `solve` gives. */
export const MOST_STEPS = 10_000_000;

export const DEFAULT_SECONDS = 10;

/** The number of squads that a map of this size may have. */
export function squadsFor(points: number, paths: number): Quantity {
  return narrowed(SQUADS, 1, Math.floor(MOST_SQUAD_PATHS / Math.max(points, paths)));
}

/** One of `count` things that are numbered from `first`. */
export function oneOf(name: string, count: number, first: number): Quantity {
  return quantity(name, { contest: [first, first + count - 1] });
}
