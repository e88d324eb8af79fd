import type { Problem } from '../common/problem.js';
import type { Instance, Solution } from './types.js';

export const problem: Problem<Instance, number, Solution> = {
  id: 'expedition',
  title: 'Scientific Expedition Team',
  contest: 'CTSC 2016',
  summary: 'team routing with shared rewards and tolls (NP-hard)',
  task:
    'Squads walk from a start to a goal along one-way paths, each of which has a value or a toll that counts once, ' +
    'however many squads travel it. Some squads are banned from some paths; find the walks with the greatest profit.',
  judging: { seconds: 15, megabytes: 1024, stated: false },
  library: () => import('./index.js'),
  answers: async () => (await import('./formats/answers.js')).answers,
  testing: async () => (await import('./testing/index.js')).testing,
  search: async () => (await import('./search.js')).search,
};
