import { quantity } from '../../text/quantity.js';

export const BREWERIES = quantity('the number of breweries', { contest: [1, 100], accepted: [1, 1000] });
export const STORES = quantity('the number of stores', { contest: [1, 100], accepted: [1, 1000] });
export const PATHS = quantity('the number of paths', { contest: [0, 500], accepted: [0, 100_000] });
/** The length of the fractions grows with the least common multiple of these. */
export const QUADRATIC_COST = quantity('a quadratic cost', { contest: [0, 300], accepted: [0, 3000] });
export const LINEAR_COST = quantity('a linear cost', { contest: [0, 300], accepted: [0, 1_000_000] });
export const OUTPUT = quantity('the capacity of a brewery', { contest: [0, 300], accepted: [0, 1_000_000] });
export const ROOM = quantity('the capacity of a store', { contest: [0, 300], accepted: [0, 1_000_000] });
export const PATH_MARK = quantity('1 for a path or 0 for none', { contest: [0, 1] });

/**
 * What `verify` takes: the characters of one fraction, and the bits of a plan's or a proof's common denominator. They
 * keep the check quick for any plan, and no solution of `solve` reaches them.
 */
export const LONGEST_FRACTION = 50_000;
export const MOST_DENOMINATOR_BITS = 40_000;
