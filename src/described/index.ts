// A user's own problem, from the description of its input in a `.format` file.
import { Random } from '../structures/random.js';
import { type Testable, unconfirmed, wrong } from '../testable.js';
import { compareWords, controlByteIn } from '../text/compare-words.js';
import { InputError } from '../text/input-error.js';
import { quoted } from '../text/printable.js';
import { grouped } from '../text/wording.js';
import { generateInput } from './generating/generate.js';
import { kindsOf } from './generating/kinds.js';
import { Study } from './generating/study.js';
import { parseDescription } from './language/parse.js';
import { MOST_BREACHES, readInput } from './reading/read.js';
import { smallerInputs } from './shrinking/smaller.js';

/**
 * `name` is what messages call the description. A mistake in it throws `InputError` with its line and column, and so
 * does `generate` when it finds no input.
 */
export function describedProblem(source: string, options: { name: string; tolerance?: number }): Testable {
  const { name, tolerance } = options;
  const description = parseDescription(source);
  const study = new Study(description);
  const kinds = kindsOf(study);
  return {
    id: name,
    judging: { seconds: 2, megabytes: 256, stated: false },
    samples: [],
    kinds: kinds.map((kind) => ({ name: kind.name, purpose: kind.purpose, tier: kind.tier })),
    subtasks: [],
    generate(kind, seed) {
      const plan = kinds.find((known) => known.name === kind)?.plan;
      if (!plan) throw new InputError(`there is no kind ${quoted(kind)}`);
      return generateInput(study, plan, new Random(seed, kind));
    },
    validate(input, { strict = false } = {}) {
      const { breaches } = readInput(description, input, { name, strict });
      const notes =
        breaches.length < MOST_BREACHES ? [] : [`Reading stopped after ${grouped(MOST_BREACHES)} breaches.`];
      return { breaches, subtasks: [], notes };
    },
    subtasksOf: () => [],
    smaller: (input) => smallerInputs(description, input),
    // Any words can be an answer.
    requireUsableAnswer() {},
    examine(_input, output, answer) {
      if (answer !== undefined) return Promise.resolve(compareWords(output, answer, tolerance));
      const control = controlByteIn(output);
      return Promise.resolve(control ? wrong(control) : unconfirmed('there is no answer to compare it with'));
    },
  };
}
