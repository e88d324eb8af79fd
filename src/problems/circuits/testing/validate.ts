import type { ValidateOptions, Validation } from '../../../testable.js';
import type { Input } from '../../../text/decode.js';
import { type Subtask, validateInput } from '../../common/testing.js';
import { read } from '../formats/text.js';
import { type Chip, hasLists } from '../model.js';

/** The statement gives 45 points to chips with no lists, 15 of them to those with no component yet. */
export const subtasks: readonly Subtask<Chip>[] = [
  { name: 'small', points: 5, fits: ([{ size }]) => size <= 4 },
  { name: 'bare', points: 15, fits: ([chip]) => !hasLists(chip) && chip.fitted === 0 },
  { name: 'no-lists', points: 30, fits: ([chip]) => !hasLists(chip) },
  {
    name: 'own-column',
    points: 20,
    fits: ([{ lists }]) => lists.every((list, row) => list.length === 1 && list[0] === row),
  },
  { name: 'general', points: 30, fits: () => true },
];

export function validate(input: Input, options?: ValidateOptions): Validation {
  return validateInput(input, options, { subtasks, read });
}
