// The small interface, made from the large one.
import { withoutRuns, withSmallerItem } from '../../structures/shrinking.js';
import type { ModelAnswer, Testable, Verdict } from '../../testable.js';
import type { Input } from '../../text/decode.js';
import { InputError } from '../../text/input-error.js';
import { Scanner } from '../../text/scanner.js';
import { readClaims } from './answers.js';
import { judgeOutput } from './check.js';
import { solveEach, withSettings } from './models.js';
import type { Choices, Problem } from './problem.js';
import type { AnySolution } from './solution.js';
import { generateInput } from './testing.js';
import { judgeClaim, type Reference, referenceOf } from './verdict.js';

export interface TestOptions {
  readonly settings?: Choices;
  /** For an NP-hard problem: how long the search for one file's reference may take. */
  readonly searchSeconds?: number;
}

const NO_REFERENCE: Reference<unknown> = { claim: { says: 'unknown' }, proved: false };

export async function testableOf(problem: Problem, options: TestOptions = {}): Promise<Testable> {
  const { settings = {}, searchSeconds = 10 } = options;
  const [text, json, answers, testing] = await Promise.all([
    problem.text(),
    problem.json(),
    problem.answers(),
    problem.testing(),
  ]);
  // Where any legal plan scored, a stored plan proves nothing.
  const trustsAnswers = !('scoreByThresholds' in answers);
  const modelsOf = (input: string): unknown[] => withSettings(problem, text.read(new Scanner(input)), settings);
  const solve = (models: readonly unknown[]): Promise<AnySolution[]> =>
    solveEach(problem, models, problem.search && { timeLimit: searchSeconds / models.length, seed: 1 });

  function generate(name: string, seed: number): string {
    const kind = testing.kinds.find((candidate) => candidate.name === name);
    if (!kind) throw new InputError(`${problem.id} has no kind ${name}`);
    return generateInput(testing, kind, seed);
  }

  function subtasksOf(input: string): string[] {
    const models = modelsOf(input);
    return testing.subtasks.filter((subtask) => subtask.fits(models)).map(({ name }) => name);
  }

  /** First with fewer cases, then with one case shrunk. */
  function* smaller(input: string): Generator<() => string> {
    const instances = modelsOf(input).map((model) => json.toInstance(model));
    for (const files of [withoutRuns(instances, 1), withSmallerItem(instances, (one) => testing.shrink(one))]) {
      for (const file of files) yield () => testing.write(file);
    }
  }

  function requireUsableAnswer(input: string, answer: Input): void {
    for (const claim of trustsAnswers ? readClaims(answers, modelsOf(input), answer) : []) {
      if (claim.says === 'illegal') throw new InputError(`illegal plan: ${claim.reason}`);
      if (claim.says === 'unknown') throw new InputError('it gives no result');
    }
  }

  async function examine(input: string, output: Input, stored?: Input): Promise<Verdict> {
    const models = modelsOf(input);
    const against = (references: readonly Reference<unknown>[]): Verdict =>
      judgeOutput(answers, models, output, references);
    const againstSolver = async (): Promise<Verdict> => against((await solve(models)).map(referenceOf));
    if (stored === undefined || !trustsAnswers) {
      // An output that is malformed or illegal is not worth a search.
      const byItself = problem.search && against(models.map(() => NO_REFERENCE));
      return byItself?.outcome === 'wrong' ? byItself : againstSolver();
    }
    const verdict = against(readClaims(answers, models, stored).map((claim) => ({ claim, proved: true })));
    if (verdict.outcome !== 'wrong' || (await againstSolver()).outcome !== 'accepted') return verdict;
    return { ...verdict, message: `${verdict.message} by the answer file, though our solver accepts the output` };
  }

  async function modelAnswer(input: string, output: Input): Promise<ModelAnswer> {
    const models = modelsOf(input);
    const [results, explainer] = await Promise.all([solve(models), problem.explainer()]);
    const references = results.map(referenceOf);
    const index = Math.max(firstWrongCase(models, output, references), 0);
    const heading = models.length > 1 ? `Case ${index + 1}\n\n` : '';
    return {
      output: text.format(results),
      proved: references.every(({ proved }) => proved),
      explanation: heading + explainer.explain(models[index], results[index], {}),
    };
  }

  function firstWrongCase(models: readonly unknown[], output: Input, references: Reference<unknown>[]): number {
    try {
      return readClaims(answers, models, output).findIndex(
        (claim, index) => judgeClaim(answers, claim, references[index]).outcome !== 'accepted',
      );
    } catch (error) {
      if (error instanceof InputError) return -1;
      throw error;
    }
  }

  const { samples, kinds, subtasks, harness } = testing;
  return {
    id: problem.id,
    judging: problem.judging,
    samples,
    kinds,
    subtasks,
    harness,
    generate,
    validate: (input) => testing.validate(input),
    subtasksOf,
    smaller,
    requireUsableAnswer,
    examine,
    modelAnswer,
  };
}
