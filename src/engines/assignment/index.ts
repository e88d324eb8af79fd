export { assignment } from './assignment.js';
export type { AssignmentOptions, AssignmentResult, CostMatrix } from './types.js';
