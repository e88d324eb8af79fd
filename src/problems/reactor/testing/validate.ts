import type { ValidateOptions, Validation } from '../../../testable.js';
import type { Input } from '../../../text/decode.js';
import { validateInput } from '../../common/testing.js';
import { read } from '../formats/text.js';
import { CONTEST_STRONG_BLOCKS, CONTEST_TOTAL, OUTPUT, THRESHOLD } from '../limits.js';
import { subtasks } from './subtasks.js';

export function validate(input: Input, options?: ValidateOptions): Validation {
  return validateInput(input, options, {
    subtasks,
    read(scanner) {
      const [reactor] = read(scanner);
      const { thresholds, outputs } = reactor;
      const total = thresholds.reduce((sum, threshold) => sum + threshold, 0);
      if (total > CONTEST_TOTAL) {
        scanner.breach(THRESHOLD, 0, `the thresholds add up to ${total}, more than ${CONTEST_TOTAL}`);
      }
      const strong = outputs.findIndex((output) => output > 1);
      if (strong >= 0 && outputs.length > CONTEST_STRONG_BLOCKS) {
        const rule = `more than ${CONTEST_STRONG_BLOCKS} blocks allow only outputs of 0 and 1`;
        scanner.breach(OUTPUT, strong, `block ${strong + 1} has an output above 1, but ${rule}`);
      }
      return [reactor];
    },
  });
}
