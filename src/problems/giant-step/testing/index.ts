import { writeRows } from '../../common/testing.js';
import type { Instance } from '../types.js';

export { kinds } from './generate.js';
export { shrink } from './shrink.js';
export { subtasks } from './subtasks.js';
export { validate } from './validate.js';

export const samples = ['3 2 8\n1 3 4\n4 2\n', '3 2 9\n3 4 1\n4 2\n', '0 4 61\n\n3 5 23 30\n'];

export function write(instances: readonly Instance[]): string {
  return writeRows(
    instances.flatMap(({ school, potholes, steps }) => [[potholes.length, steps.length, school], potholes, steps]),
  );
}
