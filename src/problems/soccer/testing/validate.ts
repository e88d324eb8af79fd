import type { ValidateOptions, Validation } from '../../../testable.js';
import type { Input } from '../../../text/decode.js';
import type { Subtask } from '../../common/testing.js';
import { validateInput } from '../../common/testing.js';
import { read } from '../formats/text.js';
import { SOUTH, SUBTASK_PLAYERS } from '../limits.js';
import { type Field, metresToGoal } from '../model.js';

export const subtasks: readonly Subtask<Field>[] = [
  { name: '1', points: 5, fits: ([{ souths }]) => souths.length === 2 },
  { name: '2', points: 30, fits: ([{ souths, rollCost }]) => souths.length <= SUBTASK_PLAYERS && rollCost === 0 },
  { name: '3', points: 65, fits: () => true },
];

export function validate(input: Input, options?: ValidateOptions): Validation {
  return validateInput(input, options, {
    subtasks,
    read(scanner) {
      const [field] = read(scanner);
      if (metresToGoal(field) === 0) {
        scanner.breach(SOUTH, field.souths.length - 1, 'the last player starts at the same point as the first');
      }
      return [field];
    },
  });
}
