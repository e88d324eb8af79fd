import type { ValidateOptions, Validation } from '../../../testable.js';
import type { Input } from '../../../text/decode.js';
import { validateInput } from '../../common/testing.js';
import { readRotas } from '../formats/text.js';
import { ACTIVITIES, DAY, DEFAULT_NAMES } from '../limits.js';
import { subtasks } from './subtasks.js';

export function validate(input: Input, options?: ValidateOptions): Validation {
  return validateInput(input, options, {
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
        return rota;
      });
    },
  });
}
