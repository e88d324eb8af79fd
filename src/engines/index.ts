export { InputError } from '../text/input-error.js';
export { maxFlow } from './flow/max-flow.js';
export { minCostFlow } from './flow/min-cost-flow.js';
export type {
  CheapestFlow,
  CheapestShipment,
  CostArc,
  FlowArc,
  LargestFlow,
  MaxFlowArc,
  MaxFlowInput,
  MaxFlowResult,
  MinCostFlowArc,
  MinCostFlowInput,
  MinCostFlowResult,
  NamedNetwork,
  NoFlow,
  NumberedNetwork,
  Shipment,
  SourceAndSink,
  Supplies,
} from './flow/types.js';
export {
  type MatchingBlossom,
  type MatchingDuals,
  type MatchingEdge,
  type MatchingInput,
  type MatchingResult,
  maxWeightMatching,
} from './matching/index.js';
export { Rational, type RationalLike } from './rational.js';
