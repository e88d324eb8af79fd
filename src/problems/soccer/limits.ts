import { narrowed, type Quantity, quantity } from '../../text/quantity.js';

// No number in the search exceeds 4 × (height + width) × the greatest cost, which these limits keep below 2^53.
const SIDE = { contest: [1, 500], accepted: [1, 10_000] } as const;
const COST = { contest: [0, 1e9], accepted: [0, 1e11] } as const;
const COORDINATE = { contest: [0, SIDE.contest[1]], accepted: [0, SIDE.accepted[1]] } as const;

/** The search's time and memory follow the number of whole-metre points. */
export const MOST_POINTS = 5_000_000;

export const HEIGHT = quantity('the height of the field', SIDE);
export const WIDTH = quantity('the width of the field', SIDE);
export const ROLL_COST = quantity('the cost of a metre of a kick', COST);
export const KICK_COST = quantity('the fixed cost of a kick', COST);
export const STEP_COST = quantity('the cost of a step', COST);
export const PLAYERS = quantity('the number of players', { contest: [2, 100_000], accepted: [2, 2_000_000] });
export const SOUTH = quantity("a player's metres south", COORDINATE);
export const EAST = quantity("a player's metres east", COORDINATE);

/** The two coordinates of a player on a field of this size. */
export function coordinatesWithin(height: number, width: number): Quantity[] {
  return [narrowed(SOUTH, 0, height), narrowed(EAST, 0, width)];
}

/** Why a field is too large, if it is. */
export function sizeFault(height: number, width: number): string | undefined {
  const points = (height + 1) * (width + 1);
  if (points <= MOST_POINTS) return undefined;
  return `expected a field of at most ${MOST_POINTS} points, found ${height + 1} × ${width + 1} = ${points}`;
}
