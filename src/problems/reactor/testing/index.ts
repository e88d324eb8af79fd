import { writeRows } from '../../common/testing.js';
import type { Instance } from '../types.js';

export { kinds } from './generate.js';
export { shrink } from './shrink.js';
export { subtasks } from './subtasks.js';
export { validate } from './validate.js';

export const samples = [
  '5\n1 1 1 1 1\n1 1 1 1 1\n1 2\n2 3\n3 4\n4 5\n',
  '4\n1 2 3 4\n1 1 1 1\n1 2\n1 3\n1 4\n',
  '6\n5 7 6 4 2 1\n0 1 2 1 3 1\n1 2\n1 3\n2 4\n2 5\n4 6\n',
];

export function write(instances: readonly Instance[]): string {
  return writeRows(
    instances.flatMap(({ blocks, links }) => [
      [blocks.length],
      blocks.map(({ threshold }) => threshold),
      blocks.map(({ output }) => output),
      ...links.map(([one, other]) => [one + 1, other + 1]),
    ]),
  );
}
