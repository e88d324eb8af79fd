import { accepted, type Verdict, wrong } from '../../testable.js';
import { type Input, looksLikeJson, toUtf8 } from '../../text/decode.js';
import { InputError } from '../../text/input-error.js';
import { type Answers, type Claim, readClaims } from './answers.js';
import type { Problem } from './problem.js';
import type { AnySolution } from './solution.js';
import { claimOf, judgeClaim, overallVerdict, type Reference, referenceOf } from './verdict.js';
import { verifyResult } from './verification.js';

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

/** Judges a program's output, in the statement's format, against references that are already known. */
export function judgeOutput<Model, Value>(
  answers: Answers<Model, Value>,
  models: readonly Model[],
  output: Input,
  references: readonly Reference<Value>[],
): Verdict {
  try {
    const claims = readClaims(answers, models, output);
    return overallVerdict(claims.map((claim, index) => judgeClaim(answers, claim, references[index])));
  } catch (error) {
    return malformed(error);
  }
}

/**
 * Checks JSON solutions or the statement's output. It solves an instance only where nothing less settles it, and where
 * `known` holds no result for it.
 */
export async function checkAnswer(
  problem: Problem,
  models: readonly unknown[],
  answer: Input,
  known: readonly AnySolution[] = [],
): Promise<Checked> {
  const answers = await problem.answers();
  const bytes = toUtf8(answer);
  let submissions: Submission[];
  try {
    submissions = looksLikeJson(bytes)
      ? await readSolutions(problem, models, bytes)
      : readClaims(answers, models, bytes).map((claim) => ({ claim }));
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
    } else {
      const best = known.at(index) ?? (await (await problem.solver()).solve(models[index], {}));
      verdicts.push(judgeClaim(answers, claim, referenceOf(best)));
    }
  }
  return {
    verdict: overallVerdict(verdicts),
    claims: submissions.map(({ claim }) => claim),
    byProof: submissions.every(({ proved }) => proved !== undefined),
    replays: submissions.flatMap(({ replay }) => replay ?? []),
  };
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
      if (verification.rule === 'format') throw new InputError(verification.message);
      return { claim: { says: 'illegal', reason: `${verification.message} (rule: ${verification.rule})` } };
    } catch (error) {
      throw error instanceof InputError ? new InputError(`solution ${index + 1}: ${error.message}`) : error;
    }
  });
}

function malformed(error: unknown): Verdict {
  if (error instanceof InputError) return wrong(`malformed answer: ${error.message}`);
  throw error;
}
