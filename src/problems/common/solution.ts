/** A plan that no other beats. */
export interface Optimal<Value, Plan> {
  status: 'optimal';
  value: Value;
  plan: Plan;
}

/** The best plan found when a search was stopped. No plan is better than `bound`. */
export interface Feasible<Plan> {
  status: 'feasible';
  value: number;
  plan: Plan;
  bound: number;
}

/** A search was stopped before it found a plan. No plan is better than `bound`. */
export interface Unknown {
  status: 'unknown';
  bound: number;
}

/** No plan obeys the rules. */
export interface Infeasible {
  status: 'infeasible';
  /** Why, in a sentence for people. Its wording may change. */
  reason: string;
}

/** What any problem's `solve` may give. */
export type AnySolution<Value = unknown> =
  Optimal<Value, unknown> | (Feasible<unknown> & { value: Value }) | Unknown | Infeasible;

/** A solution as someone may hand it in: looser than what `solve` gives, since a person need state no bound. */
export type Submitted<Value, Plan> =
  | { status: 'optimal' | 'feasible'; value: Value; plan: Plan; bound?: number; proof?: unknown }
  | { status: 'unknown'; bound?: number }
  | { status: 'infeasible'; reason?: string; proof?: unknown };

/** What `verify` found. */
export type Verification =
  | {
      ok: true;
      /**
       * `legal`: the plan obeys the rules and gives its value. `optimal`: its proof holds too. `infeasible`: the proof
       * that no plan exists holds. `nothing`: the solution has neither plan nor proof.
       */
      established: 'legal' | 'optimal' | 'infeasible' | 'nothing';
      message: string;
    }
  | {
      ok: false;
      /** The first rule broken: `format`, `value`, `bound`, `proof`, or one that the problem's page lists. */
      rule: string;
      message: string;
    };

export interface ExplainOptions {
  /** Leaves nothing out of a long plan, list or fraction. */
  full?: boolean;
}

export interface ProofOptions {
  /** Adds a `proof`, which lets `verify` establish the result without solving. */
  proof?: boolean;
}

export interface SearchOptions<Solution> {
  /** Seconds after which the best solution so far is returned. */
  timeLimit?: number;
  /** Fixes the random choices. */
  seed?: number;
  /** Aborting returns the best solution so far; it does not reject. */
  signal?: AbortSignal;
  /** Called with each better plan or tighter bound. */
  onProgress?: (best: Solution) => void;
}
