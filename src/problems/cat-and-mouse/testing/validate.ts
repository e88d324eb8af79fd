import type { Validation } from '../../../testable.js';
import type { Input } from '../../../text/decode.js';
import { type Subtask, validateInput } from '../../common/testing.js';
import { read } from '../formats/text.js';
import { CATS, CONTEST_TOTAL_CATS, CONTEST_TOTAL_WORK, HEALTH } from '../limits.js';
import type { Chase } from '../model.js';

type Property = (chase: Chase) => boolean;

const shortAndEarly: Property = ({ length, times }) => length <= 1000 && times.every((time) => time <= 1_000_000);
const allRunRight: Property = ({ froms, tos }) => froms.every((from, cat) => from <= tos[cat]);
const allFree: Property = ({ costs }) => costs.every((cost) => cost === 0);

/** The statement leaves the fourth's property blank. With none it would equal the eighth, so we take the third's. */
const SUBTASKS = [
  { points: 3, mostCats: 1000, mostHealth: 1, properties: [shortAndEarly, allFree] },
  { points: 7, mostCats: CATS.contestMax, mostHealth: 1, properties: [allRunRight, allFree] },
  { points: 5, mostCats: 1000, mostHealth: HEALTH.contestMax, properties: [allFree] },
  { points: 15, mostCats: CATS.contestMax, mostHealth: HEALTH.contestMax, properties: [allFree] },
  { points: 22, mostCats: 1000, mostHealth: 1, properties: [] },
  { points: 8, mostCats: CATS.contestMax, mostHealth: 1, properties: [] },
  { points: 27, mostCats: 300, mostHealth: HEALTH.contestMax, properties: [] },
  { points: 13, mostCats: CATS.contestMax, mostHealth: HEALTH.contestMax, properties: [] },
];

export const subtasks: readonly Subtask<Chase>[] = SUBTASKS.map(
  ({ points, mostCats, mostHealth, properties }, index) => ({
    name: String(index + 1),
    points,
    fits: (chases) =>
      chases.every(
        (chase) =>
          chase.costs.length <= mostCats && chase.health <= mostHealth && properties.every((holds) => holds(chase)),
      ),
  }),
);

export function validate(input: Input): Validation {
  return validateInput(input, {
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
