import { writeRows } from '../../common/testing.js';
import type { Instance } from '../types.js';

export { kinds } from './generate.js';
export { shrink } from './shrink.js';
export { subtasks } from './subtasks.js';
export { validate } from './validate.js';

export const samples = [
  '6 5\n1 3 6\n3\n1 1\n0 4\n6 5\n',
  '3 3\n0 50 10\n2\n0 0\n3 3\n',
  '4 3\n0 15 10\n2\n0 0\n4 3\n',
  '4 6\n0 5 1000\n6\n3 1\n4 6\n3 0\n3 0\n4 0\n0 4\n',
];

export function write([{ height, width, rollCost, kickCost, stepCost, players }]: readonly Instance[]): string {
  const starts = players.map(({ south, east }) => [south, east]);
  return writeRows([[height, width], [rollCost, kickCost, stepCost], [players.length], ...starts]);
}
