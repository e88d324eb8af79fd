import type { Testing } from '../../common/testing.js';
import { writeRows } from '../../common/testing.js';
import { kinds } from './generate.js';
import { harness } from './harness.js';
import { shrink } from './shrink.js';
import type { Instance } from '../types.js';
import { subtasks, validate } from './validate.js';

const SAMPLE =
  '3\n4 10 1\n0 6 0 1\n4 8 6 2\n10 2 7 3\n0 8 4 4\n3 6 2\n2 6 0 0\n4 0 1 0\n5 0 2 0\n' +
  '7 9 2\n3 0 1 7\n3 6 1 8\n6 9 4 9\n3 0 7 3\n3 6 7 3\n3 6 7 5\n6 9 10 5\n';

function write(instances: readonly Instance[]): string {
  const cases = instances.map(({ length, health, cats }) =>
    writeRows([[cats.length, length, health], ...cats.map(({ from, to, time, cost }) => [from, to, time, cost])]),
  );
  return `${instances.length}\n${cases.join('')}`;
}

export const testing: Testing<Instance> = { samples: [SAMPLE], kinds, subtasks, write, validate, shrink, harness };
