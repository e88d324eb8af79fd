import { InputError } from '../../text/input-error.js';
import { readJson } from './json.js';
import type { Verification } from './solution.js';
import { type SolutionShape, type Submitted, solutionSchema } from './solution-schema.js';

/** A problem's literal rules. Each function calls `broken` at the first fault. */
export interface Rules<Value, Plan> {
  /** Replays the plan and compares the value. Returns what the plan does, to follow "legal: ". */
  replay(plan: Plan, value: Value): string;
  /** Checks that no plan beats the replayed one. */
  checkOptimalProof?(proof: unknown, value: Value, plan: Plan): void;
  checkInfeasibleProof?(proof: unknown): void;
}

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

/** The frame of every `verify`. A solution of the wrong shape is a verdict here, not an exception. */
export function verifySolution<Value, Plan>(
  solution: unknown,
  shape: SolutionShape<Value, Plan>,
  rules: Rules<Value, Plan>,
): Verification {
  try {
    // The rules read the proof themselves, with its type.
    const schema = solutionSchema({ value: shape.value, plan: shape.plan });
    return establish(readJson(schema, solution), rules);
  } catch (error) {
    if (error instanceof BrokenRule) return { ok: false, rule: error.rule, message: error.message };
    if (error instanceof InputError) return { ok: false, rule: 'format', message: error.message };
    throw error;
  }
}

function establish<Value, Plan>(solution: Submitted<Value, Plan>, rules: Rules<Value, Plan>): Verification {
  if (solution.status === 'unknown') return { ok: true, established: 'nothing', message: 'there is no plan to replay' };
  if (solution.status === 'infeasible') {
    if (solution.proof === undefined) {
      return { ok: true, established: 'nothing', message: 'there is no plan to replay, and no proof' };
    }
    if (!rules.checkInfeasibleProof) broken('proof', 'this problem has no proofs of infeasibility');
    rules.checkInfeasibleProof(solution.proof);
    return { ok: true, established: 'infeasible', message: 'proved infeasible' };
  }
  const { plan, value, proof } = solution;
  const outcome = rules.replay(plan, value);
  if (proof === undefined) return { ok: true, established: 'legal', message: `legal: ${outcome}` };
  if (!rules.checkOptimalProof) broken('proof', 'this problem has no proofs of optimality');
  rules.checkOptimalProof(proof, value, plan);
  return { ok: true, established: 'optimal', message: `legal and optimal: ${outcome}` };
}

/** The plan of a solution given to `explain` or `draw` must be legal, or they would tell a false story. */
export function requireVerified(verification: Verification): void {
  if (!verification.ok) throw new InputError(verification.message, { field: 'solution' });
}
