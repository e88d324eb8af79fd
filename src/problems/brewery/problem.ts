import type { Problem } from '../common/problem.js';
import type { Instance, Solution, Value } from './types.js';

export const problem: Problem<Instance, Value, Solution> = {
  id: 'brewery',
  title: 'Drunken Gensokyo',
  contest: 'Zhejiang Olympiad in Informatics (ZJOI) 2015',
  summary: 'supply allocation at quadratic cost, in exact fractions',
  task:
    'Breweries make wine at a cost that grows with the square of the amount, and send it along paths to stores of ' +
    'limited room. Store as much as possible, and find the least cost of that as an exact fraction.',
  judging: { seconds: 3, megabytes: 256, stated: true },
  proves: true,
  library: () => import('./index.js'),
  answers: async () => (await import('./formats/answers.js')).answers,
  testing: async () => (await import('./testing/index.js')).testing,
};
