import type { Problem } from '../common/problem.js';
import type { Instance, Solution } from './types.js';

export const problem: Problem<Instance, number[], Solution> = {
  id: 'badge-relay',
  title: 'Badge Relay',
  contest: 'ICPC Asia Seoul Regional 2025',
  summary: 'bridge-and-torch crossings for range queries',
  task:
    "Employees cross a corridor one or two at a time, at the slower one's pace and always with the only badge. " +
    'Each query selects some of them by position and speed, and asks how soon they can all be across.',
  judging: { seconds: 9, megabytes: 2048, stated: true },
  queries: {
    count: ({ queries }) => queries.length,
    only: ({ times, queries }, query) => ({ times, queries: [queries[query]] }),
  },
  library: () => import('./index.js'),
  answers: async () => (await import('./formats/answers.js')).answers,
  testing: async () => (await import('./testing/index.js')).testing,
};
