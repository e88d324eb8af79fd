import { writeRows } from '../../common/testing.js';
import type { Instance } from '../types.js';

export { kinds } from './generate.js';
export { shrink } from './shrink.js';
export { subtasks, validate } from './validate.js';

export const samples = ['4 4 2 1 4\n1 3 3\n1 2\n1 2 5\n0\n2 3 -2\n1 1\n3 4 1\n0\n'];

export function write([{ points, squads, start, goal, paths }]: readonly Instance[]): string {
  const rows = paths.flatMap(({ from, to, value, banned = [] }) => [
    [from + 1, to + 1, value],
    [banned.length].concat(banned.map((squad) => squad + 1)),
  ]);
  return writeRows([[points, paths.length, squads, start + 1, goal + 1], ...rows]);
}
