import type { Problem } from '../common/problem.js';
import type { Instance, Solution } from './types.js';

export const problem: Problem<Instance, number, Solution> = {
  id: 'storm',
  title: 'Storm',
  contest: 'QOJ problem 13461',
  summary: 'best cover by at most K edges',
  task:
    'Each crossing of a city has a wind reading, and each street an effect that counts against it. ' +
    'Choose at most K streets so that the readings at their ends, each counted once, less their effects are greatest.',
  judging: { seconds: 2, megabytes: 512, stated: true },
  proves: true,
  library: () => import('./index.js'),
  answers: async () => (await import('./formats/answers.js')).answers,
  testing: async () => (await import('./testing/index.js')).testing,
};
