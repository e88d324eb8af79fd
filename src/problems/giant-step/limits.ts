import { quantity } from '../../text/quantity.js';

const CONTEST_MOST = 300_000;
const MOST = 5_000_000;

export const SCHOOL = quantity('the place of the school', { contest: [2, CONTEST_MOST], accepted: [1, MOST] });
export const POTHOLES = quantity('the number of potholes', { contest: [0, CONTEST_MOST - 1], accepted: [0, MOST - 1] });
export const STEPS = quantity('the number of step lengths', { contest: [2, CONTEST_MOST], accepted: [1, MOST] });
export const POTHOLE = quantity('the place of a pothole', { contest: [1, CONTEST_MOST - 1], accepted: [1, MOST - 1] });
export const STEP = quantity('the length of a step', { contest: [1, CONTEST_MOST], accepted: [1, MOST] });

/** The number of step lengths times the number of safe places, the school included: the moves that there are to try. */
export const MOVES = quantity('step lengths times safe places', { contest: [1, CONTEST_MOST], accepted: [1, MOST] });

/** What is wrong with the number of moves, if there are more than `most`. */
export function excessMoves(stepCount: number, safeCount: number, most = MOVES.max): string | undefined {
  if (stepCount * safeCount <= most) return undefined;
  return `expected ${MOVES.name} to be at most ${most}, found ${stepCount} × ${safeCount}`;
}
