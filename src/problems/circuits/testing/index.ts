import type { Testing } from '../../common/testing.js';
import { writeRows } from '../../common/testing.js';
import { kinds } from './generate.js';
import { shrink } from './shrink.js';
import type { Instance } from '../types.js';
import { subtasks, validate } from './validate.js';

const SAMPLE_CHIP = '5\nCC/..\n././/\n..C.C\n/.C..\n/./C/\n1 1\n1 2\n1 3\n1 4\n1 5\n';
const samples = ['0.3 0.3 0.3 0.3 0.3\n', '0.2 0.2 0.2 0.2 0.2\n'].map((shares) => SAMPLE_CHIP + shares + shares);

/** A file holds one chip. */
function write([{ grid, lists, rowShares, columnShares }]: readonly Instance[]): string {
  return writeRows([
    [grid.length],
    ...grid.map((row) => [row]),
    ...lists.map((list) => [list.length, ...list.map((column) => column + 1)]),
    rowShares,
    columnShares,
  ]);
}

export const testing: Testing<Instance> = { samples, kinds, subtasks, write, validate, shrink };
