import type { Validation } from '../../../testable.js';
import type { Input } from '../../../text/decode.js';
import type { Subtask } from '../../common/testing.js';
import { validateInput } from '../../common/testing.js';
import { toInstance } from '../formats/json.js';
import { readRotas } from '../formats/text.js';
import { ACTIVITIES, DAY, DEFAULT_NAMES } from '../limits.js';
import type { Instance } from '../types.js';

/** Code Jam's two test sets. */
export const subtasks: readonly Subtask<Instance>[] = [
  {
    name: 'small',
    fits: (instances) =>
      instances.every(({ carers }) => carers[0].activities.length + carers[1].activities.length <= 2),
  },
  { name: 'large', fits: () => true },
];

export function validate(input: Input): Validation {
  return validateInput(input, {
    subtasks,
    read(scanner) {
      let countsRead = 0;
      return readRotas(scanner, (rota) => {
        if (rota.starts.length === 0) scanner.breach(ACTIVITIES, countsRead, 'a case needs at least one activity');
        for (const [onDuty, minutes] of rota.forced.entries()) {
          if (minutes <= DAY / 2) continue;
          const message = `${DEFAULT_NAMES[1 - onDuty]}'s activities take ${minutes} minutes, more than ${DAY / 2}`;
          scanner.breach(ACTIVITIES, countsRead, message);
        }
        countsRead += 2;
        return toInstance(rota);
      });
    },
  });
}
