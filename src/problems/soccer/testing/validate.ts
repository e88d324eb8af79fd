import type { Validation } from '../../../testable.js';
import type { Input } from '../../../text/decode.js';
import type { Subtask } from '../../common/testing.js';
import { validateInput } from '../../common/testing.js';
import { toInstance } from '../formats/json.js';
import { SOUTH, SUBTASK_PLAYERS } from '../limits.js';
import { metresToGoal } from '../model.js';
import { readField } from '../formats/text.js';
import type { Instance } from '../types.js';

export const subtasks: readonly Subtask<Instance>[] = [
  { name: '1', points: 5, fits: ([{ players }]) => players.length === 2 },
  { name: '2', points: 30, fits: ([{ players, rollCost }]) => players.length <= SUBTASK_PLAYERS && rollCost === 0 },
  { name: '3', points: 65, fits: () => true },
];

export function validate(input: Input): Validation {
  return validateInput(input, {
    subtasks,
    read(scanner) {
      const field = readField(scanner);
      if (metresToGoal(field) === 0) {
        scanner.breach(SOUTH, field.souths.length - 1, 'the last player starts at the same point as the first');
      }
      return [toInstance(field)];
    },
  });
}
