import type { Problem } from '../common/problem.js';
import type { Instance, Solution } from './types.js';

export const problem: Problem<Instance, number, Solution> = {
  id: 'parenting',
  title: 'Parenting Partnering',
  contest: 'Google Code Jam 2017, Round 1C',
  summary: 'a fair two-person rota with the fewest handovers',
  task:
    'Two carers split every day equally, and each has activities during which the other must be on duty. ' +
    'Find the daily rota with the fewest handovers.',
  judging: { seconds: 5, megabytes: 512, stated: true },
  library: () => import('./index.js'),
  answers: async () => (await import('./formats/answers.js')).answers,
  testing: async () => (await import('./testing/index.js')).testing,
};
