import type { Problem } from '../common/problem.js';
import type { Instance, Solution } from './types.js';

export const problem: Problem<Instance, number, Solution> = {
  id: 'cat-and-mouse',
  title: 'Tom and Jerry',
  contest: "WC 2026, China's informatics winter camp",
  summary: 'cheapest k-fold barrier against an evader',
  task:
    'Jerry runs along a line, and each robot cat that Tom can buy runs a fixed stretch of it at a fixed time, as fast as he does. ' +
    'Buy the cheapest cats such that at least k of them hit Jerry, however he moves.',
  judging: { seconds: 4, megabytes: 512, stated: false },
  proves: true,
  library: () => import('./index.js'),
  answers: async () => (await import('./formats/answers.js')).answers,
  testing: async () => (await import('./testing/index.js')).testing,
};
