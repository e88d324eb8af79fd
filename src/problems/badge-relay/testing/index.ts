import type { ValidateOptions, Validation } from '../../../testable.js';
import type { Input } from '../../../text/decode.js';
import type { Subtask } from '../../common/subtasks.js';
import { validateInput, writeRows } from '../../common/testing.js';
import { read } from '../formats/text.js';
import type { Facility } from '../model.js';
import type { FullInstance } from '../types.js';

export { kinds } from './generate.js';
export { shrink } from './shrink.js';

export const subtasks: readonly Subtask<Facility>[] = [];

export const samples = [
  '3 3\n1 2 3\n1 3 1 3 3\n1 3 1 3 2\n1 3 4 5 1\n',
  '4 4\n5 1 10 2\n1 4 1 10 4\n1 4 2 10 2\n1 4 2 10 4\n1 3 1 13 3\n',
];

export function write([{ times, queries }]: readonly FullInstance[]): string {
  const rows = queries.map((query) => {
    const { firstEmployee, lastEmployee, minTime, maxTime, cap } = query;
    return [firstEmployee + 1, lastEmployee + 1, minTime, maxTime, cap];
  });
  return writeRows([[times.length, queries.length], times, ...rows]);
}

export function validate(input: Input, options?: ValidateOptions): Validation {
  return validateInput(input, options, { subtasks, read });
}
