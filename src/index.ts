// The root entry. The build adds a namespace for each problem of the registry.
export type {
  ExplainOptions,
  Feasible,
  Infeasible,
  Optimal,
  ProofOptions,
  SearchOptions,
  Unknown,
  Verification,
} from './problems/common/solution.js';
export { InputError } from './text/input-error.js';
