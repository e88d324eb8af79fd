import type { Validation } from '../../../testable.js';
import type { Input } from '../../../text/decode.js';
import type { Subtask } from '../../common/testing.js';
import { validateInput } from '../../common/testing.js';
import { FITTED } from '../model.js';
import { readInstance } from '../formats/text.js';
import type { Instance } from '../types.js';

function hasNoLists({ lists }: Instance): boolean {
  return lists.every((list) => list.length === 0);
}

/** The statement gives 45 points to chips with no lists, 15 of them to those with no component yet. */
export const subtasks: readonly Subtask<Instance>[] = [
  { name: 'small', points: 5, fits: ([{ grid }]) => grid.length <= 4 },
  {
    name: 'bare',
    points: 15,
    fits: ([instance]) => hasNoLists(instance) && instance.grid.every((row) => !row.includes(FITTED)),
  },
  { name: 'no-lists', points: 30, fits: ([instance]) => hasNoLists(instance) },
  {
    name: 'own-column',
    points: 20,
    fits: ([{ lists }]) => lists.every((list, row) => list.length === 1 && list[0] === row),
  },
  { name: 'general', points: 30, fits: () => true },
];

export function validate(input: Input): Validation {
  return validateInput(input, { subtasks, read: (scanner) => [readInstance(scanner)] });
}
