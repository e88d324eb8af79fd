import type { Problem } from '../common/problem.js';
import type { Result, Rota } from './model.js';

export const problem: Problem<Rota, number, Result> = {
  id: 'parenting',
  title: 'Parenting Partnering',
  contest: 'Google Code Jam 2017, Round 1C',
  summary: 'a fair two-person rota with the fewest handovers',
  task:
    'Two carers each owe a set share of a day or a week, and each has activities during which the other must be on duty. ' +
    'Find the repeating rota with the fewest handovers.',
  judging: { seconds: 5, megabytes: 512, stated: true },
  text: () => import('./formats/text.js'),
  json: () => import('./formats/json.js'),
  answers: () => import('./formats/answers.js'),
  solver: () => import('./solver.js'),
  verifier: () => import('./verifier.js'),
  explainer: () => import('./report/explain.js'),
  painter: () => import('./report/draw.js'),
  testing: () => import('./testing/index.js'),
};
