import type { Problem } from '../common/problem.js';
import type { Instance, Solution } from './types.js';

export const problem: Problem<Instance, number[], Solution> = {
  id: 'giant-step',
  title: 'Giant Step-Baby Step',
  contest: 'Taiwan Olympiad in Informatics 2024, preliminary round',
  summary: 'lexicographically best walk past obstacles',
  task:
    'Walk from home to school along a straight road, in steps of given lengths, and never land in a pothole. ' +
    'Take the longest step as often as possible, then the second longest, and so on.',
  judging: { seconds: 1, megabytes: 2048, stated: true },
  library: () => import('./index.js'),
  answers: async () => (await import('./formats/answers.js')).answers,
  testing: async () => (await import('./testing/index.js')).testing,
};
