import * as v from 'valibot';
import { integer, type Schema } from './json.js';

/** The parts of a solution that differ between problems. */
export interface SolutionShape<Value, Plan> {
  readonly value: Schema<Value>;
  readonly plan: Schema<Plan>;
  readonly optimalProof?: Schema<unknown>;
  readonly infeasibleProof?: Schema<unknown>;
}

/** A solution as someone may hand it in: looser than what `solve` gives, since a person need state no bound. */
export type Submitted<Value, Plan> =
  | { status: 'optimal' | 'feasible'; value: Value; plan: Plan; bound?: number; proof?: unknown }
  | { status: 'unknown'; bound?: number }
  | { status: 'infeasible'; reason?: string; proof?: unknown };

/** Fields that it does not know are ignored, so that a solution stored by a later release still opens. */
export function solutionSchema<Value, Plan>(shape: SolutionShape<Value, Plan>): Schema<Submitted<Value, Plan>> {
  const bound = v.optional(integer('a bound'));
  return v.variant('status', [
    v.object({
      status: v.picklist(['optimal', 'feasible']),
      value: shape.value,
      plan: shape.plan,
      bound,
      proof: v.optional(shape.optimalProof ?? v.unknown()),
    }),
    v.object({ status: v.literal('unknown'), bound }),
    v.object({
      status: v.literal('infeasible'),
      reason: v.optional(v.string()),
      proof: v.optional(shape.infeasibleProof ?? v.unknown()),
    }),
  ]);
}
