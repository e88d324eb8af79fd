import type { Problem } from '../common/problem.js';
import type { Instance, Solution } from './types.js';

export const problem: Problem<Instance, number, Solution> = {
  id: 'soccer',
  title: 'Soccer',
  contest: 'Japanese Olympiad in Informatics 2016/2017, final round',
  summary: 'the cheapest relay across a grid',
  task:
    'Players on a field can kick the ball in straight lines, carry it, and run to fetch it, and each of these tires them. ' +
    'Bring the ball from the first player to where the last one starts with the least total fatigue.',
  judging: { seconds: 3, megabytes: 256, stated: true },
  library: () => import('./index.js'),
  answers: async () => (await import('./formats/answers.js')).answers,
  testing: async () => (await import('./testing/index.js')).testing,
};
