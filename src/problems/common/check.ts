import { accepted, type Verdict, wrong } from '../../testable.js';
import { controlByteIn } from '../../text/compare-words.js';
import { type Input, looksLikeJson, skipSpaces, toUtf8 } from '../../text/decode.js';
import { InputError } from '../../text/input-error.js';
import { type Answers, type Claim, readClaims, readPrintedClaims } from './answers.js';
import { solveEach } from './models.js';
import type { Problem } from './problem.js';
import type { AnySolution } from './solution.js';
import {
  claimOf,
  judgeClaim,
  judgeForScore,
  NO_REFERENCE,
  overallVerdict,
  type Reference,
  referenceOf,
} from './verdict.js';
import { verifyResult } from './verification.js';

/** How long a search for one file's references takes, unless the caller says. */
export const SEARCH_SECONDS = 10;

export interface CheckOptions {
  /** Our own results, if they are known already. */
  readonly results?: readonly AnySolution[];
  /** Otherwise this solves the instances that need it; by default on this thread. */
  solve?(models: readonly unknown[]): Promise<readonly AnySolution[]>;
}

export interface Checked {
  readonly verdict: Verdict;
  /** One for each instance, but none for a malformed answer. */
  readonly claims: readonly Claim<unknown>[];
  /** Whether proofs settled every instance, so that no solver ran. */
  readonly byProof: boolean;
  /** What the verifier said of each JSON solution whose plan it replayed, where no proof says more. */
  readonly replays: readonly string[];
}

/** A claim, with the verifier's words if a proof settled it or its plan was replayed. */
export interface Submission {
  readonly claim: Claim<unknown>;
  readonly proved?: string;
  readonly replay?: string;
}

/** Judges a program's output, in the statement's format, against references that are already known. */
export function judgeOutput<Model, Value>(
  answers: Answers<Model, Value>,
  models: readonly Model[],
  output: Input,
  references: readonly Reference<Value>[],
): Verdict {
  const control = controlByteIn(output);
  if (control !== undefined) return wrong(control);
  try {
    const claims = readPrintedClaims(answers, models, output);
    return overallVerdict(claims.map((claim, index) => judgeClaim(answers, claim, references[index])));
  } catch (error) {
    return malformed(error, output);
  }
}

/** Checks JSON solutions or the statement's output. It solves an instance only where nothing less settles it. */
export async function checkAnswer(
  problem: Problem,
  models: readonly unknown[],
  answer: Input,
  options: CheckOptions = {},
): Promise<Checked> {
  const answers = await problem.answers();
  let submissions: Submission[];
  try {
    submissions = await readAnswer(problem, models, answer);
  } catch (error) {
    return { verdict: malformed(error, answer), claims: [], byProof: false, replays: [] };
  }
  const open = [...submissions.keys()].filter((index) => needsReference(submissions[index]));
  const unsettled = open.map((index) => models[index]);
  const known = options.results?.filter((_, index) => needsReference(submissions[index]));
  const results = known ?? (await (options.solve?.(unsettled) ?? solveReferences(problem, unsettled)));
  const references = new Map(open.map((index, place) => [index, referenceOf(results[place])]));
  const verdicts = submissions.map(({ claim, proved }, index) =>
    proved === undefined ? judgeForScore(answers, claim, references.get(index) ?? NO_REFERENCE) : accepted(proved),
  );
  return {
    verdict: overallVerdict(verdicts),
    claims: submissions.map(({ claim }) => claim),
    byProof: submissions.every(({ proved }) => proved !== undefined),
    replays: submissions.flatMap(({ replay }) => replay ?? []),
  };
}

/** Our own results, on this thread. A search shares `seconds` among the instances. */
export function solveReferences(
  problem: Problem,
  models: readonly unknown[],
  seconds = SEARCH_SECONDS,
): Promise<AnySolution[]> {
  return solveEach(problem, models, problem.search && { timeLimit: seconds / models.length, seed: 1 });
}

function needsReference({ claim, proved }: Submission): boolean {
  return proved === undefined && claim.says !== 'illegal' && claim.says !== 'unknown';
}

/** What an answer in either format says of each instance, with its plans replayed. Malformed, it throws `InputError`. */
export async function readAnswer(problem: Problem, models: readonly unknown[], answer: Input): Promise<Submission[]> {
  const bytes = toUtf8(answer);
  if (looksLikeJson(bytes)) return readSolutions(problem, models, bytes);
  return readClaims(await problem.answers(), models, bytes).map((claim) => ({ claim }));
}

async function readSolutions(problem: Problem, models: readonly unknown[], json: Input): Promise<Submission[]> {
  const [{ solutionShape }, verifier, { readJson, solutionSchema }, { parseJson }] = await Promise.all([
    problem.json(),
    problem.verifier(),
    import('./json.js'),
    import('../../text/json-text.js'),
  ]);
  const data = parseJson(json);
  const solutions: unknown[] = Array.isArray(data) ? data : [data];
  if (solutions.length !== models.length) {
    throw new InputError(`expected one solution for each of ${models.length} instances, found ${solutions.length}`);
  }
  const schema = solutionSchema(solutionShape);
  return solutions.map((solution, index): Submission => {
    try {
      const result = readJson(schema, solution);
      const verification = verifyResult(verifier, models[index], result);
      if (verification.ok) {
        const { established, message } = verification;
        const claim = claimOf(result);
        if (established === 'nothing') return { claim };
        return established === 'legal' ? { claim, replay: message } : { claim, proved: message };
      }
      const { rule, message } = verification;
      if (rule === 'format') throw new InputError(message);
      const overstated = rule === 'bound' || rule === 'proof';
      return { claim: { says: 'illegal', reason: `${message} (rule: ${rule})`, overstated } };
    } catch (error) {
      throw error instanceof InputError ? new InputError(`solution ${index + 1}: ${error.message}`) : error;
    }
  });
}

/** The readers' messages are worded for an input. */
function malformed(error: unknown, answer: Input): Verdict {
  if (!(error instanceof InputError)) throw error;
  const bytes = toUtf8(answer);
  if (skipSpaces(bytes, 0) === bytes.length) return wrong('the output is empty');
  return wrong(`malformed answer: ${error.message.replaceAll('the end of the input', 'the end of the output')}`);
}
