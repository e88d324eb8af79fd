import { writeRows } from '../../common/testing.js';
import type { Instance } from '../types.js';

export { kinds } from './generate.js';
export { shrink } from './shrink.js';
export { subtasks } from './subtasks.js';
export { validate } from './validate.js';

export const samples = [
  '5\n1 1\n540 600\n840 900\n2 0\n900 1260\n180 540\n1 1\n1439 1440\n0 1\n2 2\n0 1\n1439 1440\n1438 1439\n1 2\n' +
    '3 4\n0 10\n1420 1440\n90 100\n550 600\n900 950\n100 150\n1050 1400\n',
];

export function write(instances: readonly Instance[]): string {
  const cases = instances.flatMap(({ carers }) => [
    carers.map(({ activities }) => activities.length),
    ...carers.flatMap(({ activities }) => activities.map(({ start, end }) => [start, end])),
  ]);
  return writeRows([[instances.length], ...cases]);
}
