// A problem from the path of its `.format` file.
import { describedProblem } from '../described/index.js';
import type { Testable } from '../testable.js';
import { toText } from '../text/decode.js';
import { InputError } from '../text/input-error.js';
import { readInput } from './streams.js';

/** Some mistakes show only when an input is made or read, so those errors get the file's name too. */
export function openDescription(path: string, tolerance: number | undefined): Testable {
  function named<Result>(act: () => Result): Result {
    try {
      return act();
    } catch (error) {
      throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : error;
    }
  }
  const problem = named(() => describedProblem(toText(readInput(path)), { name: path, tolerance }));
  return {
    ...problem,
    generate: (kind, seed) => named(() => problem.generate(kind, seed)),
    validate: (input, options) => named(() => problem.validate(input, options)),
  };
}
