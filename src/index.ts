export * as badgeRelay from './problems/badge-relay/index.js';
export * as brewery from './problems/brewery/index.js';
export * as catAndMouse from './problems/cat-and-mouse/index.js';
export * as circuits from './problems/circuits/index.js';
export type {
  Feasible,
  Infeasible,
  Optimal,
  ProofOptions,
  SearchOptions,
  Unknown,
  Verification,
} from './problems/common/solution.js';
export * as expedition from './problems/expedition/index.js';
export * as giantStep from './problems/giant-step/index.js';
export * as parenting from './problems/parenting/index.js';
export * as reactor from './problems/reactor/index.js';
export * as soccer from './problems/soccer/index.js';
export * as storm from './problems/storm/index.js';
export { InputError } from './text/input-error.js';
