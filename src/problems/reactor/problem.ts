import type { Problem } from '../common/problem.js';
import type { Instance, Solution } from './types.js';

export const problem: Problem<Instance, number, Solution> = {
  id: 'reactor',
  title: 'Fusion Reactor',
  contest: 'SHOI 2015',
  summary: 'cheapest activation order on a tree',
  task:
    'Blocks are linked in a tree; each needs some energy to fire, and then sends energy to its unfired neighbours. ' +
    'Find the firing order in which we pay for the least energy.',
  judging: { seconds: 1, megabytes: 256, stated: true },
  library: () => import('./index.js'),
  answers: async () => (await import('./formats/answers.js')).answers,
  testing: async () => (await import('./testing/index.js')).testing,
};
