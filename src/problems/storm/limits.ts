import { narrowed, type Quantity, quantity } from '../../text/quantity.js';

/** The contest's bound on the sum over a file's cases of 2^K (N + M). */
export const BUDGET = 1_000_000;
export const MOST_ANSWER = 2_000_000_000;

const MOST_ITEMS = 6_000_000;
const MOST_AMOUNT = 1_000_000_000;

export const CASES = quantity('the number of cases', { contest: [1, 5], accepted: [1, 100_000] });
// The contest bounds these three only through the budget.
export const CROSSINGS = quantity('the number of crossings', { contest: [1, MOST_ITEMS] });
export const STREETS = quantity('the number of streets', { contest: [1, MOST_ITEMS], accepted: [0, MOST_ITEMS] });
export const MAX_STREETS = quantity('the most streets to choose', {
  contest: [1, MOST_AMOUNT],
  accepted: [0, MOST_AMOUNT],
});
// All readings together stay below 2^53, so every value is exact.
export const READING = quantity('a reading', { contest: [0, 100_000_000], accepted: [0, MOST_AMOUNT] });
export const EFFECT = quantity("a street's effect", { contest: [0, 100_000_000], accepted: [0, MOST_AMOUNT] });

/** The end of a street, where the crossings are numbered from `first`. */
export function streetEnd(crossings: number, first: 0 | 1): Quantity {
  return narrowed(quantity('a crossing', { contest: [0, MOST_ITEMS] }), first, first + crossings - 1);
}
