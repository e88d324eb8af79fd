import { InputError } from '../../text/input-error.js';
import type { ReportOptions, Verifier } from './problem.js';
import type { Submitted, Verification } from './solution.js';

class BrokenRule extends Error {
  constructor(
    readonly rule: string,
    message: string,
  ) {
    super(message);
  }
}

/** Ends a verification. `rule` is a stable name in kebab case; `message` uses the statement's numbering. */
export function broken(rule: string, message: string): never {
  throw new BrokenRule(rule, message);
}

/** The rule that every plan must give the value claimed for it. */
export function requireValue(claimed: number | string, replayed: number | string): void {
  if (claimed !== replayed) broken('value', `the plan gives ${replayed}, not the claimed ${claimed}`);
}

/** What a problem's literal rules establish about a solution of the right shape. */
export function verifyResult<Model, Value, Plan>(
  verifier: Verifier<Model, Value, Plan>,
  model: Model,
  result: Submitted<Value, Plan>,
  options: ReportOptions = {},
): Verification {
  return verdictOf(() => establish(verifier, model, result, options));
}

/** Runs a verification, in which a broken rule or a wrong shape is a verdict, not an exception. */
export function verdictOf(verify: () => Verification): Verification {
  try {
    return verify();
  } catch (error) {
    if (error instanceof BrokenRule) return { ok: false, rule: error.rule, message: error.message };
    if (error instanceof InputError) return { ok: false, rule: 'format', message: error.message };
    throw error;
  }
}

function establish<Model, Value, Plan>(
  verifier: Verifier<Model, Value, Plan>,
  model: Model,
  result: Submitted<Value, Plan>,
  options: ReportOptions,
): Verification {
  if (result.status === 'unknown') return { ok: true, established: 'nothing', message: 'there is no plan to replay' };
  if (result.status === 'infeasible') {
    if (result.proof === undefined) {
      return { ok: true, established: 'nothing', message: 'there is no plan to replay, and no proof' };
    }
    if (!verifier.checkInfeasibleProof) broken('proof', 'this problem has no proofs of infeasibility');
    verifier.checkInfeasibleProof(model, result.proof);
    return { ok: true, established: 'infeasible', message: 'proved infeasible' };
  }
  const { plan, value, bound, proof } = result;
  const outcome = verifier.replay(model, plan, value, options);
  if (verifier.seeks && bound !== undefined) {
    const beatsBound = verifier.seeks === 'least' ? Number(value) < bound : Number(value) > bound;
    if (beatsBound) broken('bound', `the plan gives ${Number(value)}, which beats its own bound of ${bound}`);
  }
  if (proof === undefined) return { ok: true, established: 'legal', message: `legal: ${outcome}` };
  if (!verifier.checkOptimalProof) broken('proof', 'this problem has no proofs of optimality');
  verifier.checkOptimalProof(model, proof, value, plan);
  return { ok: true, established: 'optimal', message: `legal and optimal: ${outcome}` };
}

/** A plan that is explained or drawn must be legal, or they would tell a false story. */
export function requireVerified(verification: Verification): void {
  if (!verification.ok) throw new InputError(verification.message, { field: 'solution' });
}

/** Our own plans are replayed too, before they are told, drawn or put in the place of another. */
export function requireOwnPlansLegal<Model>(
  verifier: Verifier<Model>,
  models: readonly Model[],
  results: readonly Submitted<unknown, unknown>[],
  options?: ReportOptions,
): void {
  for (const [index, result] of results.entries()) {
    const { ok, message } = verifyResult(verifier, models[index], result, options);
    if (!ok) throw new Error(`our own plan is illegal: ${message}`);
  }
}
