import type { Testing } from '../../common/testing.js';
import { writeRows } from '../../common/testing.js';
import { kinds } from './generate.js';
import { shrink } from './shrink.js';
import type { Instance } from '../types.js';
import { subtasks, validate } from './validate.js';

const samples = ['3 2 8\n1 3 4\n4 2\n', '3 2 9\n3 4 1\n4 2\n', '0 4 61\n\n3 5 23 30\n'];

function write(instances: readonly Instance[]): string {
  return writeRows(
    instances.flatMap(({ school, potholes, steps }) => [[potholes.length, steps.length, school], potholes, steps]),
  );
}

export const testing: Testing<Instance> = { samples, kinds, subtasks, write, validate, shrink };
