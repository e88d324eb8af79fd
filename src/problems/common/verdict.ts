import { accepted, unconfirmed, type Verdict, wrong } from '../../testable.js';
import { counted } from '../../text/wording.js';
import type { Answers, Claim, ValueClaim } from './answers.js';
import type { AnySolution, Submitted } from './solution.js';

/** What a claim is held against. For a search that was stopped, `proved` is false, and no value is above `bound`. */
export interface Reference<Value> {
  readonly claim: Claim<Value>;
  readonly proved: boolean;
  readonly bound?: number;
}

export interface CaseVerdict extends Verdict {
  /** Accepted as legal, but not shown to be the best. */
  readonly merelyLegal?: boolean;
}

/** For a claim that is judged by itself. */
export const NO_REFERENCE: Reference<never> = { claim: { says: 'unknown' }, proved: false };

export function claimOf<Value>(solution: Submitted<Value, unknown>): Claim<Value> {
  if (solution.status === 'infeasible' || solution.status === 'unknown') return { says: solution.status };
  const { status, value, bound } = solution;
  return { says: 'value', value, replayed: true, optimal: status === 'optimal', bound };
}

export function referenceOf<Value>(solution: AnySolution<Value>): Reference<Value> {
  const claim = claimOf(solution);
  return 'bound' in solution ? { claim, proved: false, bound: solution.bound } : { claim, proved: true };
}

/** Whether an answer says that no plan beats it. A value with no plan says nothing else. */
function claimsOptimum(claim: ValueClaim<unknown>): boolean {
  return claim.optimal === true || !claim.replayed || claim.bound === claim.value;
}

/** Holds what an answer says about one instance against the reference. A proved optimum must be reached. */
export function judgeClaim<Value>(
  answers: Answers<never, Value>,
  claim: Claim<Value>,
  reference: Reference<Value>,
): CaseVerdict {
  const { claim: best, proved, bound } = reference;
  if (claim.says === 'illegal') return wrong(`${claim.overstated ? 'false claim' : 'illegal plan'}: ${claim.reason}`);
  if (claim.says === 'unknown') return wrong('the answer gives no result');
  if (claim.says === 'infeasible') {
    if (best.says === 'value') {
      return wrong(`the answer says that no plan exists, but one gives ${answers.describe(best.value)}`);
    }
    if (proved) return accepted('no plan exists');
    return unconfirmed('the answer says that no plan exists; our search stopped with neither a plan nor a proof');
  }
  const claimed = answers.describe(claim.value);
  if (proved) {
    if (best.says === 'value') return againstOptimum(answers, claim, best.value);
    if (claim.replayed) return ourFailure(`a legal plan gives ${claimed}, where the reference has none`);
    return wrong(`the answer is ${claimed}, but no plan exists`);
  }
  if (bound !== undefined && Number(claim.value) > bound) {
    if (claim.replayed) return ourFailure(`a legal plan gives ${claimed}, past our bound of ${bound}`);
    return wrong(`the answer is ${claimed}, but no plan gives more than ${bound}`);
  }
  if (claim.replayed && claim.value === bound) return accepted(`${claimed}, the optimum`);
  return againstStoppedSearch(answers, claim, reference);
}

/** `judgeClaim`, except that where the contest scored any legal plan, one that claims no more than that passes. */
export function judgeForScore<Value>(
  answers: Answers<never, Value>,
  claim: Claim<Value>,
  reference: Reference<Value>,
): CaseVerdict {
  const verdict = judgeClaim(answers, claim, reference);
  const { claim: best, proved } = reference;
  if (verdict.outcome !== 'wrong' || !answers.readThresholds || claim.says !== 'value' || best.says !== 'value') {
    return verdict;
  }
  if (!proved || claimsOptimum(claim)) return verdict;
  const gap = `${Number(best.value) - Number(claim.value)} below the optimum, ${answers.describe(best.value)}`;
  return falseBound(answers, claim, best.value) ?? legal(`legal: ${answers.describe(claim.value)}, which is ${gap}`);
}

function againstOptimum<Value>(answers: Answers<never, Value>, claim: ValueClaim<Value>, best: Value): Verdict {
  const [claimed, optimum] = [answers.describe(claim.value), answers.describe(best)];
  const order = answers.compare(claim.value, best);
  if (order === 0) return accepted(`${claimed}, the optimum`);
  if (order > 0 && claim.replayed) return ourFailure(`a legal plan gives ${claimed}, which beats ${optimum}`);
  const difference =
    answers.difference?.(claim.value, best) ?? `the answer is ${claimed}, but the optimum is ${optimum}`;
  if (!claim.replayed) return wrong(difference);
  return wrong(`not optimal: ${difference}`, answers.partialScore?.(claim.value, best));
}

/** For a value within the bound, which only a better plan of ours can refute. */
function againstStoppedSearch<Value>(
  answers: Answers<never, Value>,
  claim: ValueClaim<Value>,
  { claim: best, bound }: Reference<Value>,
): CaseVerdict {
  const claimed = answers.describe(claim.value);
  const ours = best.says === 'value' ? answers.describe(best.value) : 'no plan';
  const gap = best.says === 'value' ? Number(best.value) - Number(claim.value) : 0;
  if (claimsOptimum(claim) || !answers.readThresholds) {
    const beaten = `the answer is ${claimed}, but a plan gives ${ours}`;
    if (gap > 0) return wrong(claim.replayed ? `not optimal: ${beaten}` : beaten);
    const findings = bound === undefined ? '' : `: our search stopped with ${ours} and a bound of ${bound}`;
    const subject = claim.replayed ? `the legal plan, with ${claimed},` : `the answer, ${claimed},`;
    return unconfirmed(`${subject} is neither confirmed nor refuted as the optimum${findings}`);
  }
  const refuted = best.says === 'value' && falseBound(answers, claim, best.value);
  const isBoundOpen = claim.bound !== undefined && claim.bound < (bound ?? Infinity);
  const findings = [
    `legal: ${claimed}${gap > 0 ? `, which is ${gap} below our best, ${ours}` : ''}`,
    bound !== undefined && `${gap > 0 ? '' : 'not proved optimal, but '}no plan beats ${bound}`,
    isBoundOpen && `the answer's bound of ${claim.bound} is not confirmed`,
  ];
  return refuted || legal(findings.filter(Boolean).join('; '));
}

/** Only searches state bounds, and they seek the greatest value. */
function falseBound<Value>(
  answers: Answers<never, Value>,
  { bound }: ValueClaim<Value>,
  held: Value,
): Verdict | undefined {
  if (bound === undefined || bound >= Number(held)) return undefined;
  return wrong(`the answer's bound is ${bound}, but a plan gives ${answers.describe(held)}`);
}

function legal(message: string): CaseVerdict {
  return { ...accepted(message), merelyLegal: true };
}

function ourFailure(message: string): Verdict {
  return { outcome: 'our-failure', message: `${message}; the fault is the reference's, not the answer's`, score: 1 };
}

const GRAVEST_FIRST = ['wrong', 'our-failure', 'unconfirmed'] as const;

/** The case (from 0) that decides a file's verdict: the first of the gravest. -1 if all are right. */
export function decidingCase(verdicts: readonly CaseVerdict[]): number {
  const gravest = GRAVEST_FIRST.find((grave) => verdicts.some(({ outcome }) => outcome === grave));
  return verdicts.findIndex(({ outcome, merelyLegal }) => (gravest ? outcome === gravest : merelyLegal));
}

/** The verdict on a whole file, with the lowest score. */
export function overallVerdict(verdicts: readonly CaseVerdict[]): Verdict {
  const index = verdicts.length === 1 ? 0 : decidingCase(verdicts);
  if (index < 0) return accepted(`all ${verdicts.length} cases are right`);
  const { outcome, message, merelyLegal } = verdicts[index];
  const score = verdicts.reduce((lowest, verdict) => Math.min(lowest, verdict.score), 1);
  if (verdicts.length === 1) return { outcome, message, score };
  const alike = verdicts.filter((other) => other.outcome === outcome && other.merelyLegal === merelyLegal).length - 1;
  const more = outcome === 'wrong' || alike === 0 ? '' : ` (and ${counted(alike, 'more such case')})`;
  const verdict = { outcome, message: `case ${index + 1}: ${message}${more}`, score };
  return outcome === 'wrong' ? { ...verdict, wrongCase: index } : verdict;
}
