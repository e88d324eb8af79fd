import { type Judging, type Testable, unconfirmed, wrong } from '../testable.js';
import { compareWords, controlByteIn } from '../text/compare-words.js';

const USUAL_LIMITS: Judging = { seconds: 2, megabytes: 256, stated: false };

/** A problem of which nothing is known: any text is an input, so the inputs must be the user's, and none can be shrunk. */
export function undescribedProblem(tolerance?: number): Testable {
  return {
    id: 'generated',
    judging: USUAL_LIMITS,
    samples: [],
    kinds: [],
    subtasks: [],
    generate(kind) {
      throw new RangeError(`there is no kind ${kind}`);
    },
    validate: () => ({ breaches: [], subtasks: [], notes: [] }),
    subtasksOf: () => [],
    smaller: () => [],
    requireUsableAnswer() {},
    async examine(_, output, answer) {
      if (answer !== undefined) return compareWords(output, answer, tolerance);
      const control = controlByteIn(output);
      return control === undefined ? unconfirmed('there is no answer to compare it with') : wrong(control);
    },
  };
}
