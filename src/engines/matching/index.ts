export { maxWeightMatching } from './max-weight-matching.js';
export type { MatchingBlossom, MatchingDuals, MatchingEdge, MatchingInput, MatchingResult } from './types.js';
