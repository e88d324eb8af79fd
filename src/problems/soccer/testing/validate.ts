import type { ValidateOptions, Validation } from '../../../testable.js';
import type { Input } from '../../../text/decode.js';
import { validateInput } from '../../common/testing.js';
import { read } from '../formats/text.js';
import { SOUTH } from '../limits.js';
import { metresToGoal } from '../model.js';
import { subtasks } from './subtasks.js';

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
