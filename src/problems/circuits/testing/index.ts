import { writeRows } from '../../common/testing.js';
import type { Instance } from '../types.js';

export { kinds } from './generate.js';
export { shrink } from './shrink.js';
export { subtasks } from './subtasks.js';
export { validate } from './validate.js';

const SAMPLE_CHIP = '5\nCC/..\n././/\n..C.C\n/.C..\n/./C/\n1 1\n1 2\n1 3\n1 4\n1 5\n';
export const samples = ['0.3 0.3 0.3 0.3 0.3\n', '0.2 0.2 0.2 0.2 0.2\n'].map(
  (shares) => SAMPLE_CHIP + shares + shares,
);

/** A file holds one chip. */
export function write([{ grid, lists, rowShares, columnShares }]: readonly Instance[]): string {
  return writeRows([
    [grid.length],
    ...grid.map((row) => [row]),
    ...lists.map((list) => [list.length, ...list.map((column) => column + 1)]),
    rowShares,
    columnShares,
  ]);
}
