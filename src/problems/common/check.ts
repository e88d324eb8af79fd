import { type Input, looksLikeJson, toUtf8 } from '../../text/decode.js';
import { InputError } from '../../text/input-error.js';
import { parseJson } from '../../text/json-text.js';
import { Scanner } from '../../text/scanner.js';
import type { Answers, Claim, Library, Problem } from './problem.js';
import type { AnySolution } from './solution.js';
import {
  accepted,
  claimOf,
  judgeClaim,
  overallVerdict,
  type Reference,
  referenceOf,
  type Verdict,
  wrong,
} from './verdict.js';

export interface Checked {
  readonly verdict: Verdict;
  /** One for each instance; empty if the answer is malformed. */
  readonly claims: readonly Claim<unknown>[];
  /** Whether proofs settled every instance, so that no solver ran. */
  readonly byProof: boolean;
  /** What the verifier said of each JSON solution whose plan it replayed, where no proof says more. */
  readonly replays: readonly string[];
}

/** A claim, with the verifier's words if a proof settled it or its plan was replayed. */
interface Submission {
  readonly claim: Claim<unknown>;
  readonly proved?: string;
  readonly replay?: string;
}

/** What a file in the statement's output format says about each instance. Malformed text throws `InputError`. */
export function readClaims<Instance, Value>(
  answers: Answers<Instance, Value>,
  instances: readonly Instance[],
  output: Input,
): Claim<Value>[] {
  const scanner = new Scanner(output);
  const claims = instances.map((instance, index) => answers.readClaim(scanner, instance, index));
  scanner.end();
  return claims;
}

/** Judges a program's output, in the statement's format, against references that are already known. */
export function judgeOutput<Instance, Value>(
  answers: Answers<Instance, Value>,
  instances: readonly Instance[],
  output: Input,
  references: readonly Reference<Value>[],
): Verdict {
  try {
    const claims = readClaims(answers, instances, output);
    return overallVerdict(claims.map((claim, index) => judgeClaim(answers, claim, references[index])));
  } catch (error) {
    return malformed(error);
  }
}

/** Checks JSON solutions or the statement's output. It solves an instance only where nothing less settles it. */
export async function checkAnswer(problem: Problem, instances: readonly unknown[], answer: Input): Promise<Checked> {
  const [library, answers] = await Promise.all([problem.library(), problem.answers()]);
  const bytes = toUtf8(answer);
  let submissions: Submission[];
  try {
    submissions = looksLikeJson(bytes)
      ? readSolutions(library, instances, bytes)
      : readClaims(answers, instances, bytes).map((claim) => ({ claim }));
  } catch (error) {
    return { verdict: malformed(error), claims: [], byProof: false, replays: [] };
  }
  const verdicts: Verdict[] = [];
  for (const [index, { claim, proved }] of submissions.entries()) {
    if (proved !== undefined) verdicts.push(accepted(proved));
    else if (claim.says === 'illegal' || claim.says === 'unknown') {
      verdicts.push(judgeClaim(answers, claim, { claim, proved: false }));
    } else if (claim.says === 'value' && 'scoreByThresholds' in answers) {
      verdicts.push(accepted(`legal: ${answers.describe(claim.value)}`));
    } else verdicts.push(judgeClaim(answers, claim, referenceOf(await library.solve(instances[index]))));
  }
  return {
    verdict: overallVerdict(verdicts),
    claims: submissions.map(({ claim }) => claim),
    byProof: submissions.every(({ proved }) => proved !== undefined),
    replays: submissions.flatMap(({ replay }) => replay ?? []),
  };
}

function readSolutions(
  library: Library<unknown, AnySolution>,
  instances: readonly unknown[],
  json: Input,
): Submission[] {
  const data = parseJson(json);
  // `verify` checks the shape of each before anything else reads it.
  const solutions = (Array.isArray(data) ? data : [data]) as AnySolution[];
  if (solutions.length !== instances.length) {
    throw new InputError(`expected one solution for each of ${instances.length} instances, found ${solutions.length}`);
  }
  return solutions.map((solution, index) => {
    const verification = library.verify(instances[index], solution);
    if (verification.ok) {
      const { established, message } = verification;
      const claim = claimOf(solution);
      if (established === 'nothing') return { claim };
      return established === 'legal' ? { claim, replay: message } : { claim, proved: message };
    }
    if (verification.rule === 'format') throw new InputError(`solution ${index + 1}: ${verification.message}`);
    return { claim: { says: 'illegal', reason: `${verification.message} (rule: ${verification.rule})` } };
  });
}

function malformed(error: unknown): Verdict {
  if (error instanceof InputError) return wrong(`malformed answer: ${error.message}`);
  throw error;
}
