import type { Validation } from '../../../testable.js';
import type { Input } from '../../../text/decode.js';
import { listed } from '../../../text/wording.js';
import { validateInput } from '../../common/testing.js';
import { toModel } from '../formats/json.js';
import { readInstance } from '../formats/text.js';
import { SQUADS } from '../limits.js';
import { strandedSquads } from '../model.js';

export function validate(input: Input): Validation {
  return validateInput(input, {
    subtasks: [],
    notes: ["The statement limits no size or value, so those limits are bestplan's own."],
    read(scanner) {
      const instance = readInstance(scanner, ({ banned = [] }) => {
        const repeated = banned.toSorted((a, b) => a - b).find((squad, place, sorted) => squad === sorted[place + 1]);
        if (repeated !== undefined) scanner.breachHere(`squad ${repeated + 1} is banned twice from one path`);
      });
      const stranded = strandedSquads(toModel(instance)).map((squad) => squad + 1);
      if (stranded.length > 0) {
        const who = `${stranded.length === 1 ? 'squad' : 'squads'} ${listed(stranded)}`;
        scanner.breach(SQUADS, 0, `every squad must be able to reach the goal, but ${who} cannot`);
      }
      return [instance];
    },
  });
}
