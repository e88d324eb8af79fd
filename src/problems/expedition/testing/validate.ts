import type { ValidateOptions, Validation } from '../../../testable.js';
import type { Input } from '../../../text/decode.js';
import type { Subtask } from '../../common/subtasks.js';
import { validateInput } from '../../common/testing.js';
import { read } from '../formats/text.js';
import { SQUADS } from '../limits.js';
import type { Expedition } from '../model.js';
import { nameSquads, pathMapOf, strandedSquads } from '../solver/network/teams.js';

export const subtasks: readonly Subtask<Expedition>[] = [];

export function validate(input: Input, options?: ValidateOptions): Validation {
  return validateInput(input, options, {
    subtasks,
    notes: ["The statement limits no size or value, so those limits are bestplan's own."],
    read(scanner) {
      const [expedition] = read(scanner, (banned) => {
        const repeated = banned.toSorted((a, b) => a - b).find((squad, place, sorted) => squad === sorted[place + 1]);
        if (repeated !== undefined) scanner.breachHere(`squad ${repeated + 1} is banned twice from one path`);
      });
      const stranded = strandedSquads(pathMapOf(expedition));
      if (stranded.length > 0) {
        scanner.breach(SQUADS, 0, `every squad must be able to reach the goal, but ${nameSquads(stranded)} cannot`);
      }
      return [expedition];
    },
  });
}
