import type { ValidateOptions, Validation } from '../../../testable.js';
import type { Input } from '../../../text/decode.js';
import { validateInput } from '../../common/testing.js';
import { readListing } from '../formats/text.js';
import { excessMoves, MOVES, POTHOLE, STEP, STEPS } from '../limits.js';
import { repeated } from '../model.js';
import { subtasks } from './subtasks.js';

export function validate(input: Input, options?: ValidateOptions): Validation {
  return validateInput(input, options, {
    subtasks,
    read(scanner) {
      // An entry out of range is kept as it is: moved into range, it could seem to repeat another.
      const listing = readListing(scanner, (entry) => ({ ...entry, min: -(2 ** 31), max: 2 ** 31 - 1 }));
      const { school, potholes, steps } = listing;
      if (steps.length > school)
        scanner.breach(STEPS, 0, `expected at most ${school} step lengths, found ${steps.length}`);
      const excess = excessMoves(steps.length, school - potholes.length, MOVES.contestMax);
      if (excess) scanner.breach(STEPS, 0, excess);
      for (const [list, entry] of [
        ['potholes', POTHOLE],
        ['steps', STEP],
      ] as const) {
        const seen = new Set<number>();
        for (const [index, value] of listing[list].entries()) {
          if (seen.has(value)) scanner.breach(entry, index, repeated(list, value));
          seen.add(value);
        }
      }
      return [listing];
    },
  });
}
