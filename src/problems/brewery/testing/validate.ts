import { Rational } from '../../../engines/rational.js';
import type { Validation } from '../../../testable.js';
import type { Input } from '../../../text/decode.js';
import type { Subtask } from '../../common/testing.js';
import { validateInput } from '../../common/testing.js';
import { toInstance, toModel } from '../formats/json.js';
import { readRegion } from '../formats/text.js';
import { LINEAR_COST, PATH_MARK, PATHS } from '../limits.js';
import { findTiers, totalValue } from '../solver/tiers.js';
import type { Instance } from '../types.js';

export function leastCost(instance: Instance): Rational {
  const region = toModel(instance);
  return Rational.parse(totalValue(region, findTiers(region)).cost);
}

export const subtasks: readonly Subtask<Instance>[] = [
  {
    name: 'linear',
    points: 30,
    fits: (instances) =>
      instances.every(({ breweries }) => breweries.every(({ quadraticCost }) => quadraticCost === 0)),
  },
  {
    name: 'small-denominator',
    points: 30,
    fits: (instances) => instances.every((instance) => leastCost(instance).denominator <= 1000n),
  },
  { name: 'full', points: 40, fits: () => true },
];

export function validate(input: Input): Validation {
  return validateInput(input, {
    subtasks,
    notes: [
      "The promise of a common denominator X <= 10^12 for some best plan's amounts is not checked.",
      'The subtask small-denominator is decided by solving.',
    ],
    read(scanner) {
      const instance = toInstance(readRegion(scanner));
      const { breweries, stores, paths } = instance;
      for (const [brewery, { quadraticCost, linearCost }] of breweries.entries()) {
        if (quadraticCost + linearCost > 0) continue;
        scanner.breach(LINEAR_COST, brewery, `brewery ${brewery + 1} needs a cost above 0, found 0 and 0`);
      }
      if (paths.length > PATHS.contestMax) {
        const { brewery, store } = paths[PATHS.contestMax];
        const message = `expected at most ${PATHS.contestMax} paths, found ${paths.length}`;
        scanner.breach(PATH_MARK, brewery * stores.length + store, message);
      }
      return [instance];
    },
  });
}
