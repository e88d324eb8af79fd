import { narrowed, type Quantity, quantity } from '../../text/quantity.js';

/** Shares are held in thousandths, so this is a share of 1. */
export const WHOLE = 1000;
export const SHARE = 'a share (a number from 0 to 1 with at most three decimals)';

export const EMPTY_LIST_READINGS = ['none', 'zero'] as const;

export const SIZE = quantity('the size of the chip', { contest: [1, 40], accepted: [1, 200] });

export function listLength(size: number): Quantity {
  return narrowed(quantity('the length of a list', { contest: [0, SIZE.max] }), 0, size);
}

/** `first` is 1 in the statement's format and 0 in JSON. */
export function listedColumn(size: number, first: number): Quantity {
  return quantity('a column', { contest: [first, first + size - 1] });
}
