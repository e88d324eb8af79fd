import type { ValidateOptions, Validation } from '../../../testable.js';
import type { Input } from '../../../text/decode.js';
import { type Subtask, validateInput } from '../../common/testing.js';
import { read } from '../formats/text.js';
import { CATS, CONTEST_TOTAL_CATS, CONTEST_TOTAL_WORK, HEALTH } from '../limits.js';
import type { Chase } from '../model.js';

type Property = (chase: Chase) => boolean;

const shortAndEarly: Property = ({ length, times }) => length <= 1000 && times.every((time) => time <= 1_000_000);
const allRunRight: Property = ({ froms, tos }) => froms.every((from, cat) => from <= tos[cat]);
const allFree: Property = ({ costs }) => costs.every((cost) => cost === 0);

function subtask(name: string, points: number, cats: number, health: number, ...more: Property[]): Subtask<Chase> {
  const fits: Property = (chase) =>
    chase.costs.length <= cats && chase.health <= health && more.every((holds) => holds(chase));
  return { name, points, fits: (chases) => chases.every(fits) };
}

/** The statement leaves the fourth's property blank. With none it would equal the eighth, so we take the third's. */
export const subtasks: readonly Subtask<Chase>[] = [
  subtask('1', 3, 1000, 1, shortAndEarly, allFree),
  subtask('2', 7, CATS.contestMax, 1, allRunRight, allFree),
  subtask('3', 5, 1000, HEALTH.contestMax, allFree),
  subtask('4', 15, CATS.contestMax, HEALTH.contestMax, allFree),
  subtask('5', 22, 1000, 1),
  subtask('6', 8, CATS.contestMax, 1),
  subtask('7', 27, 300, HEALTH.contestMax),
  subtask('8', 13, CATS.contestMax, HEALTH.contestMax),
];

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
