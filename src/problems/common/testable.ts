// The small interface, made from the large one.
import { withoutRuns, withSmallerItem } from '../../structures/shrinking.js';
import type { ModelAnswer, Testable, Verdict } from '../../testable.js';
import type { Input } from '../../text/decode.js';
import { InputError } from '../../text/input-error.js';
import { readPlainText } from '../../text/read-text.js';
import { pointsFor, readClaims, thresholdsIn, unlessMalformed } from './answers.js';
import { judgeOutput, solveReferences } from './check.js';
import { withSettings } from './models.js';
import type { Choices, Problem } from './problem.js';
import type { AnySolution } from './solution.js';
import { generateInput } from './testing.js';
import { decidingCase, judgeClaim, NO_REFERENCE, type Reference, referenceOf } from './verdict.js';

export interface TestOptions {
  readonly settings?: Choices;
  /** For an NP-hard problem: how long the search for one file's reference may take. */
  readonly searchSeconds?: number;
}

export async function testableOf(problem: Problem, options: TestOptions = {}): Promise<Testable> {
  const { settings = {}, searchSeconds } = options;
  const [text, json, answers, testing] = await Promise.all([
    problem.text(),
    problem.json(),
    problem.answers(),
    problem.testing(),
  ]);
  // Where any legal plan scored, a stored plan proves nothing.
  const trustsAnswers = !answers.readThresholds;
  const modelsOf = (input: string): unknown[] => withSettings(problem, readPlainText(text, input), settings);
  const solve = (models: readonly unknown[]): Promise<AnySolution[]> => solveReferences(problem, models, searchSeconds);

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

  /** The case alone; then, for state that is left over, with the one before it and with all before it. */
  function aroundCase(input: string, index: number): string[] {
    const instances = modelsOf(input).map((model) => json.toInstance(model));
    const starts = new Set([index, Math.max(index - 1, 0), 0]);
    return [...starts].map((start) => testing.write(instances.slice(start, index + 1)));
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
    // An output that is malformed or illegal is not worth a search.
    const byItself = problem.search && against(models.map(() => NO_REFERENCE));
    if (byItself?.outcome === 'wrong') return byItself;
    if (stored === undefined || !trustsAnswers) {
      const thresholds = stored === undefined ? undefined : thresholdsIn(answers, models, stored);
      if (!thresholds || byItself?.outcome !== 'accepted') return againstSolver();
      const points = pointsFor(readClaims(answers, models, output)[0], thresholds);
      const message = `${byItself.message}, for ${points} of ${thresholds.length} points`;
      return { ...byItself, message, score: points / thresholds.length };
    }
    const verdict = against(readClaims(answers, models, stored).map((claim) => ({ claim, proved: true })));
    if (verdict.outcome === 'our-failure') return verdict;
    // What rests on the answer file alone is said to.
    const own = verdict.outcome === 'wrong' ? await againstSolver() : undefined;
    if (own?.message === verdict.message) return verdict;
    const dissent = own?.outcome === 'accepted' ? ', though our solver accepts the output' : '';
    return { ...verdict, message: `${verdict.message} by the answer file${dissent}` };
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
      explanation: heading + explainer.explain(models[index], results[index], { solvedHere: true }),
    };
  }

  function firstWrongCase(models: readonly unknown[], output: Input, references: Reference<unknown>[]): number {
    const claims = unlessMalformed(() => readClaims(answers, models, output)) ?? [];
    return decidingCase(claims.map((claim, index) => judgeClaim(answers, claim, references[index])));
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
    validate: (input, strictness) => testing.validate(input, strictness),
    subtasksOf,
    smaller,
    aroundCase,
    requireUsableAnswer,
    pointsOf: (input, answer) => (trustsAnswers ? undefined : thresholdsIn(answers, modelsOf(input), answer)?.length),
    examine,
    modelAnswer,
  };
}
