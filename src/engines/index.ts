export { InputError } from '../text/input-error.js';
export { type MaxFlowArc, type MaxFlowInput, type MaxFlowResult, maxFlow } from './flow/max-flow.js';
export {
  type MinCostFlowArc,
  type MinCostFlowInput,
  type MinCostFlowResult,
  minCostFlow,
} from './flow/min-cost-flow.js';
export {
  type MatchingBlossom,
  type MatchingDuals,
  type MatchingEdge,
  type MatchingInput,
  type MatchingResult,
  maxWeightMatching,
} from './matching/index.js';
export { Rational, type RationalLike } from './rational.js';
