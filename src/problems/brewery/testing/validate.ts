import type { ValidateOptions, Validation } from '../../../testable.js';
import type { Input } from '../../../text/decode.js';
import { validateInput } from '../../common/testing.js';
import { read } from '../formats/text.js';
import { LINEAR_COST, PATH_MARK, PATHS } from '../limits.js';
import { subtasks } from './subtasks.js';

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
