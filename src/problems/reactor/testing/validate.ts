import type { Input } from '../../../text/decode.js';
import type { Subtask, Validation } from '../../common/problem.js';
import { validateInput } from '../../common/validation.js';
import { toInstance } from '../formats/json.js';
import { readReactor } from '../formats/text.js';
import { BLOCKS, CONTEST_STRONG_BLOCKS, CONTEST_TOTAL, OUTPUT, THRESHOLD } from '../limits.js';
import type { Instance } from '../types.js';

function subtask(name: string, points: number, mostBlocks: number, outputs: [number, number]): Subtask<Instance> {
  const fits = ({ blocks }: Instance): boolean =>
    blocks.length <= mostBlocks && blocks.every(({ output }) => output >= outputs[0] && output <= outputs[1]);
  return { name, points, fits: (instances) => instances.every(fits) };
}

/** Each type has half of the points. The statement's shares within a type are read as running totals. */
export const subtasks: readonly Subtask<Instance>[] = [
  subtask('a-ones', 15, BLOCKS.contestMax, [1, 1]),
  subtask('a-200', 15, 200, [0, 1]),
  subtask('a', 20, BLOCKS.contestMax, [0, 1]),
  subtask('b-20', 10, 20, [0, OUTPUT.contestMax]),
  subtask('b-200', 20, 200, [0, OUTPUT.contestMax]),
  subtask('b', 20, CONTEST_STRONG_BLOCKS, [0, OUTPUT.contestMax]),
];

export function validate(input: Input): Validation {
  return validateInput(input, {
    subtasks,
    read(scanner) {
      const reactor = readReactor(scanner);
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
      return [toInstance(reactor)];
    },
  });
}
