import { quantity } from '../../text/quantity.js';

const BILLION = 1_000_000_000;

export const CASES = quantity('the number of cases', { contest: [1, 20], accepted: [1, 10_000] });
/** A million cats at a billion each cost 10^15, and no sum of the search passes twice that: all exact in a double. */
export const CATS = quantity('the number of cats', { contest: [1, 50_000], accepted: [0, 1_000_000] });
export const LENGTH = quantity('the length of the line', { contest: [1, BILLION] });
export const HEALTH = quantity("Jerry's health", { contest: [1, 10], accepted: [1, 1_000_000] });
export const FROM = quantity('the place where a cat appears', { contest: [0, BILLION] });
export const TO = quantity('the place where a cat vanishes', { contest: [0, BILLION] });
export const TIME = quantity('the time when a cat appears', { contest: [0, BILLION] });
export const COST = quantity('the cost of a cat', { contest: [0, BILLION] });

/** The contest's bounds on sums over the cases of a file. */
export const CONTEST_TOTAL_CATS = 300_000;
export const CONTEST_TOTAL_WORK = 1_000_000;

/** The search passes over all cats once for each point of health, so `solve` bounds that product in each case. */
const MOST_WORK = 20_000_000;

/** Why `solve` refuses this health for so many cats, if it does. */
export function excessWork(catCount: number, health: number): string | undefined {
  if (catCount * health <= MOST_WORK) return undefined;
  const most = Math.floor(MOST_WORK / catCount);
  return `expected a health of at most ${most} for ${catCount} cats (their product may reach ${MOST_WORK}), found ${health}`;
}
