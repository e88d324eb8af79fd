import type { ValidateOptions, Validation } from '../../../testable.js';
import type { Input } from '../../../text/decode.js';
import type { Subtask } from '../../common/testing.js';
import { validateInput } from '../../common/testing.js';
import { read } from '../formats/text.js';
import { BLOCKS, CONTEST_STRONG_BLOCKS, CONTEST_TOTAL, OUTPUT, THRESHOLD } from '../limits.js';
import type { Reactor } from '../model.js';

function subtask(name: string, points: number, mostBlocks: number, [least, most]: [number, number]): Subtask<Reactor> {
  const fits = ({ outputs }: Reactor): boolean =>
    outputs.length <= mostBlocks && outputs.every((output) => output >= least && output <= most);
  return { name, points, fits: (reactors) => reactors.every(fits) };
}

/** Each type has half of the points. The statement's shares within a type are read as running totals. */
export const subtasks: readonly Subtask<Reactor>[] = [
  subtask('a-ones', 15, BLOCKS.contestMax, [1, 1]),
  subtask('a-200', 15, 200, [0, 1]),
  subtask('a', 20, BLOCKS.contestMax, [0, 1]),
  subtask('b-20', 10, 20, [0, OUTPUT.contestMax]),
  subtask('b-200', 20, 200, [0, OUTPUT.contestMax]),
  subtask('b', 20, CONTEST_STRONG_BLOCKS, [0, OUTPUT.contestMax]),
];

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
