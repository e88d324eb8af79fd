export { maxWeightMatching } from './max-weight-matching.js';
export { minWeightPerfectMatching } from './min-weight-perfect-matching.js';
export type {
  GraphEdge,
  Matching,
  MatchingBlossom,
  MatchingDuals,
  MatchingEdge,
  MatchingInput,
  MatchingOptions,
  MatchingResult,
  NamedGraph,
  NumberedGraph,
  PerfectMatchingResult,
} from './types.js';
