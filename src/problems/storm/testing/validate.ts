import type { ValidateOptions, Validation } from '../../../testable.js';
import type { Input } from '../../../text/decode.js';
import { validateInput } from '../../common/testing.js';
import { readCities } from '../formats/text.js';
import { BUDGET, MAX_STREETS, MOST_ANSWER } from '../limits.js';
import { bestCover } from '../solver/solve.js';
import { subtasks } from './subtasks.js';

export function validate(input: Input, options?: ValidateOptions): Validation {
  return validateInput(input, options, {
    subtasks,
    notes: [`The bound of ${MOST_ANSWER} on each answer is checked by solving.`],
    read(scanner) {
      let casesRead = 0;
      let spent = 0;
      return readCities(scanner, (city) => {
        const size = city.readings.length + city.from.length;
        const wasWithin = spent <= BUDGET;
        spent += 2 ** city.maxStreets * size;
        if (wasWithin && spent > BUDGET) {
          const message = `this case's 2^${city.maxStreets} * ${size} takes the sum of 2^K (N + M) past ${BUDGET}`;
          scanner.breach(MAX_STREETS, casesRead, message);
        }
        const answer = bestCover(city).matching.weight;
        if (answer > MOST_ANSWER) {
          scanner.breach(MAX_STREETS, casesRead, `this case's answer is ${answer}, more than ${MOST_ANSWER}`);
        }
        casesRead++;
        return city;
      });
    },
  });
}
