import { writeRows } from '../../common/testing.js';
import type { Instance } from '../types.js';

export { kinds } from './generate.js';
export { shrink } from './shrink.js';
export { subtasks } from './subtasks.js';
export { validate } from './validate.js';

export const samples = [
  '10 10\n0 2 3\n2 3 2\n3 1 3\n1 2 1\n1 0 1\n1 1 0\n3 3 0\n1 2 2\n3 1 1\n3 1 0\n3 1 2 2 3 1 1 2 2 0\n' +
    '0 0 0 0 0 0 0 1 0 0\n0 0 0 0 0 0 0 0 0 0\n0 0 0 0 1 0 0 0 0 0\n0 0 0 1 0 0 0 0 0 0\n1 0 0 0 1 0 0 0 0 0\n' +
    '1 0 1 0 0 0 0 1 1 0\n0 0 0 0 0 0 0 0 0 0\n0 0 0 0 0 0 0 0 0 0\n0 0 1 0 0 0 1 0 0 0\n0 0 0 0 0 1 0 0 1 0\n',
];

/** A file holds one instance. */
export function write([{ breweries, stores, paths }]: readonly Instance[]): string {
  const marks = breweries.map(() => stores.map(() => 0));
  for (const { brewery, store } of paths) marks[brewery][store] = 1;
  return writeRows([
    [breweries.length, stores.length],
    ...breweries.map(({ quadraticCost, linearCost, capacity }) => [quadraticCost, linearCost, capacity]),
    stores.map(({ capacity }) => capacity),
    ...marks,
  ]);
}
