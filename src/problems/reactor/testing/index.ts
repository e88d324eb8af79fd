import { writeRows } from '../../common/generation.js';
import type { Testing } from '../../common/problem.js';
import type { Instance } from '../types.js';
import { kinds } from './generate.js';
import { shrink } from './shrink.js';
import { subtasks, validate } from './validate.js';

const samples = [
  '5\n1 1 1 1 1\n1 1 1 1 1\n1 2\n2 3\n3 4\n4 5\n',
  '4\n1 2 3 4\n1 1 1 1\n1 2\n1 3\n1 4\n',
  '6\n5 7 6 4 2 1\n0 1 2 1 3 1\n1 2\n1 3\n2 4\n2 5\n4 6\n',
];

function write(instances: readonly Instance[]): string {
  return writeRows(
    instances.flatMap(({ blocks, links }) => [
      [blocks.length],
      blocks.map(({ threshold }) => threshold),
      blocks.map(({ output }) => output),
      ...links.map(([one, other]) => [one + 1, other + 1]),
    ]),
  );
}

export const testing: Testing<Instance> = { samples, kinds, subtasks, write, validate, shrink };
