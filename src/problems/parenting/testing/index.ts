import type { Testing } from '../../common/testing.js';
import { writeRows } from '../../common/testing.js';
import type { Instance } from '../types.js';
import { kinds } from './generate.js';
import { shrink } from './shrink.js';
import { subtasks, validate } from './validate.js';

const SAMPLE =
  '5\n1 1\n540 600\n840 900\n2 0\n900 1260\n180 540\n1 1\n1439 1440\n0 1\n2 2\n0 1\n1439 1440\n1438 1439\n1 2\n' +
  '3 4\n0 10\n1420 1440\n90 100\n550 600\n900 950\n100 150\n1050 1400\n';

function write(instances: readonly Instance[]): string {
  const cases = instances.flatMap(({ carers }) => [
    carers.map(({ activities }) => activities.length),
    ...carers.flatMap(({ activities }) => activities.map(({ start, end }) => [start, end])),
  ]);
  return writeRows([[instances.length], ...cases]);
}

export const testing: Testing<Instance> = { samples: [SAMPLE], kinds, subtasks, write, validate, shrink };
