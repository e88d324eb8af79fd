export { InputError } from '../text/input-error.js';
export { type AssignmentOptions, type AssignmentResult, assignment, type CostMatrix } from './assignment/index.js';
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
  type GraphEdge,
  type Matching,
  type MatchingBlossom,
  type MatchingDuals,
  type MatchingEdge,
  type MatchingInput,
  type MatchingOptions,
  type MatchingResult,
  maxWeightMatching,
  minWeightPerfectMatching,
  type NamedGraph,
  type NumberedGraph,
  type PerfectMatchingResult,
} from './matching/index.js';
export { Rational, type RationalLike } from './rational.js';
