import { writeRows } from '../../common/testing.js';
import type { Instance } from '../types.js';

export { kinds } from './generate.js';
export { shrink } from './shrink.js';
export { subtasks } from './subtasks.js';
export { validate } from './validate.js';

export const samples = ['1\n5 5 2\n1 2 4 8 16\n1 2 1\n1 3 2\n3 4 2\n4 5 2\n2 5 1\n'];

export function write(instances: readonly Instance[]): string {
  const cases = instances.flatMap(({ readings, streets, maxStreets }) => [
    [readings.length, streets.length, maxStreets],
    readings,
    ...streets.map(({ from, to, effect }) => [from + 1, to + 1, effect]),
  ]);
  return writeRows([[instances.length], ...cases]);
}
