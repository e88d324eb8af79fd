import type { ValidateOptions, Validation } from '../../../testable.js';
import type { Input } from '../../../text/decode.js';
import { validateInput } from '../../common/testing.js';
import { read } from '../formats/text.js';
import { CATS, CONTEST_TOTAL_CATS, CONTEST_TOTAL_WORK } from '../limits.js';
import type { Chase } from '../model.js';
import { subtasks } from './subtasks.js';

export function validate(input: Input, options?: ValidateOptions): Validation {
  return validateInput(input, options, {
    subtasks,
    read(scanner) {
      const chases = read(scanner);
      const limitSum = (what: string, most: number, share: (chase: Chase) => number): void => {
        let sum = 0;
        const index = chases.findIndex((chase) => (sum += share(chase)) > most);
        if (index >= 0) scanner.breach(CATS, index, `${what} adds up to ${sum} by this case, more than ${most}`);
      };
      limitSum('the number of cats', CONTEST_TOTAL_CATS, ({ costs }) => costs.length);
      limitSum('cats times health', CONTEST_TOTAL_WORK, ({ costs, health }) => costs.length * health);
      return chases;
    },
  });
}
