import { narrowed, type Quantity, quantity } from '../../text/quantity.js';

/** The contest's bound on the sum of all thresholds. */
export const CONTEST_TOTAL = 1_000_000_000;
/** The contest's type B: an output above 1 comes only with at most this many blocks. */
export const CONTEST_STRONG_BLOCKS = 2000;

// The thresholds add up to at most 4e15, below 2^53, so every total is exact.
export const BLOCKS = quantity('the number of blocks', { contest: [1, 100_000], accepted: [1, 2_000_000] });
export const THRESHOLD = quantity('the threshold of a block', {
  contest: [1, CONTEST_TOTAL],
  accepted: [0, 2_000_000_000],
});
export const OUTPUT = quantity('the output of a block', { contest: [0, 5] });

/** The end of a link, where the blocks are numbered from `first`. */
export function linkEnd(blocks: number, first: 0 | 1): Quantity {
  return narrowed(quantity('a block', { contest: [0, BLOCKS.max] }), first, first + blocks - 1);
}
