import { accepted, type Verdict, wrong } from '../../testable.js';
import type { Answers, Claim } from './answers.js';
import type { AnySolution, Submitted } from './solution.js';

/** What a claim is held against. `proved` is false for the best plan of a search that was stopped. */
export interface Reference<Value> {
  readonly claim: Claim<Value>;
  readonly proved: boolean;
}

export function claimOf<Value>(solution: Submitted<Value, unknown>): Claim<Value> {
  if (solution.status === 'infeasible' || solution.status === 'unknown') return { says: solution.status };
  return { says: 'value', value: solution.value, replayed: true };
}

export function referenceOf<Value>(solution: AnySolution<Value>): Reference<Value> {
  return { claim: claimOf(solution), proved: solution.status === 'optimal' || solution.status === 'infeasible' };
}

function ourFailure(message: string): Verdict {
  return { outcome: 'our-failure', message: `${message}; the fault is the reference's, not the answer's`, score: 1 };
}

/** Holds what an answer says about one instance against the reference. */
export function judgeClaim<Value>(
  answers: Answers<never, Value>,
  claim: Claim<Value>,
  { claim: best, proved }: Reference<Value>,
): Verdict {
  if (claim.says === 'illegal') return wrong(`illegal plan: ${claim.reason}`);
  if (claim.says === 'unknown') return wrong('the answer gives no result');
  if (claim.says === 'infeasible') {
    if (best.says !== 'value') return accepted('no plan exists');
    return wrong(`the answer says that no plan exists, but one gives ${answers.describe(best.value)}`);
  }
  const claimed = answers.describe(claim.value);
  if (best.says !== 'value') {
    if (!proved) return accepted(`${claimed}; the reference found no plan in its time`);
    if (claim.replayed) return ourFailure(`a legal plan gives ${claimed}, where the reference has none`);
    return wrong(`the answer is ${claimed}, but no plan exists`);
  }
  const order = answers.compare(claim.value, best.value);
  const optimum = answers.describe(best.value);
  if (!proved) {
    if (claim.replayed || order >= 0) return accepted(`${claimed}, beside our ${optimum} (not proved optimal)`);
    return wrong(`the answer is ${claimed}, but a plan gives ${optimum}`);
  }
  if (order === 0) return accepted(`${claimed}, the optimum`);
  if (order > 0 && claim.replayed) return ourFailure(`a legal plan gives ${claimed}, which beats ${optimum}`);
  const difference =
    answers.difference?.(claim.value, best.value) ?? `the answer is ${claimed}, but the optimum is ${optimum}`;
  if (!claim.replayed) return wrong(difference);
  return wrong(`not optimal: ${difference}`, answers.partialScore?.(claim.value, best.value));
}

/** The verdict on a whole file: that of its first faulty instance, with the lowest score. */
export function overallVerdict(verdicts: readonly Verdict[]): Verdict {
  if (verdicts.length === 1) return verdicts[0];
  const wrongIndex = verdicts.findIndex(({ outcome }) => outcome === 'wrong');
  const index = wrongIndex >= 0 ? wrongIndex : verdicts.findIndex(({ outcome }) => outcome !== 'accepted');
  if (index < 0) return accepted(`all ${verdicts.length} cases are right`);
  const score = verdicts.reduce((lowest, verdict) => Math.min(lowest, verdict.score), 1);
  return { outcome: verdicts[index].outcome, message: `case ${index + 1}: ${verdicts[index].message}`, score };
}
