import { Rational } from '../../../engines/rational.js';
import type { ValidateOptions, Validation } from '../../../testable.js';
import type { Input } from '../../../text/decode.js';
import { type Subtask, validateInput } from '../../common/testing.js';
import { read } from '../formats/text.js';
import { LINEAR_COST, ORIGINAL_MOST, PATH_MARK, PATHS } from '../limits.js';
import type { Region } from '../model.js';
import { findTiers, totalValue } from '../solver/tiers.js';

export function leastCost(region: Region): Rational {
  return Rational.parse(totalValue(region, findTiers(region)).cost);
}

export const subtasks: readonly Subtask<Region>[] = [
  { name: 'linear', points: 30, fits: ([region]) => region.quadraticCost.every((cost) => cost === 0) },
  { name: 'small-denominator', points: 30, fits: ([region]) => leastCost(region).denominator <= 1000n },
  { name: 'full', points: 40, fits: () => true },
  {
    name: 'original',
    fits: ([{ quadraticCost, linearCost, output, room }]) =>
      [quadraticCost, linearCost, output, room].every((values) => values.every((value) => value <= ORIGINAL_MOST)),
  },
];

export function validate(input: Input, options?: ValidateOptions): Validation {
  return validateInput(input, options, {
    subtasks,
    notes: [
      "The promise of a common denominator X <= 10^12 for some best plan's amounts is not checked.",
      'The subtask small-denominator is decided by solving.',
    ],
    read(scanner) {
      const [region] = read(scanner);
      const { quadraticCost, linearCost, room, pathBrewery, pathStore } = region;
      for (let brewery = 0; brewery < linearCost.length; brewery++) {
        if (quadraticCost[brewery] + linearCost[brewery] > 0) continue;
        scanner.breach(LINEAR_COST, brewery, `brewery ${brewery + 1} needs a cost above 0, found 0 and 0`);
      }
      const most = PATHS.contestMax;
      if (pathStore.length > most) {
        const message = `expected at most ${most} paths, found ${pathStore.length}`;
        scanner.breach(PATH_MARK, pathBrewery[most] * room.length + pathStore[most], message);
      }
      return [region];
    },
  });
}
