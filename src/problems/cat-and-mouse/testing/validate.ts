import type { Validation } from '../../../testable.js';
import type { Input } from '../../../text/decode.js';
import type { Subtask } from '../../common/testing.js';
import { validateInput } from '../../common/testing.js';
import { toInstance } from '../formats/json.js';
import { CATS, CONTEST_TOTAL_CATS, CONTEST_TOTAL_WORK, HEALTH } from '../limits.js';
import { readChases } from '../formats/text.js';
import type { Instance } from '../types.js';

type Property = (instance: Instance) => boolean;

const shortAndEarly: Property = ({ length, cats }) => length <= 1000 && cats.every(({ time }) => time <= 1_000_000);
const allRunRight: Property = ({ cats }) => cats.every(({ from, to }) => from <= to);
const allFree: Property = ({ cats }) => cats.every(({ cost }) => cost === 0);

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

export const subtasks: readonly Subtask<Instance>[] = SUBTASKS.map(
  ({ points, mostCats, mostHealth, properties }, index) => ({
    name: String(index + 1),
    points,
    fits: (instances) =>
      instances.every(
        (instance) =>
          instance.cats.length <= mostCats &&
          instance.health <= mostHealth &&
          properties.every((holds) => holds(instance)),
      ),
  }),
);

export function validate(input: Input): Validation {
  return validateInput(input, {
    subtasks,
    read(scanner) {
      const instances = readChases(scanner, toInstance);
      const limitSum = (what: string, most: number, share: (instance: Instance) => number): void => {
        let sum = 0;
        const index = instances.findIndex((instance) => (sum += share(instance)) > most);
        if (index >= 0) scanner.breach(CATS, index, `${what} adds up to ${sum} by this case, more than ${most}`);
      };
      limitSum('the number of cats', CONTEST_TOTAL_CATS, ({ cats }) => cats.length);
      limitSum('cats times health', CONTEST_TOTAL_WORK, ({ cats, health }) => cats.length * health);
      return instances;
    },
  });
}
