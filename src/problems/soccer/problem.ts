import type { Problem } from '../common/problem.js';
import type { Field, Result } from './model.js';

export const problem: Problem<Field, number, Result> = {
  id: 'soccer',
  title: 'Soccer',
  contest: 'Japanese Olympiad in Informatics 2016/2017, final round',
  judgeNumbers: ['LOJ 2335'],
  summary: 'the cheapest relay across a grid',
  task:
    'Players on a field can kick the ball in straight lines, carry it, and run to fetch it, and each of these tires them. ' +
    'Bring the ball from the first player to where the last one starts with the least total fatigue.',
  judging: { seconds: 3, megabytes: 256, stated: true },
  text: () => import('./formats/text.js'),
  json: () => import('./formats/json.js'),
  answers: () => import('./formats/answers.js'),
  solver: () => import('./solver/solve.js'),
  verifier: () => import('./verifier.js'),
  explainer: () => import('./report/explain.js'),
  painter: () => import('./report/draw.js'),
  testing: () => import('./testing/index.js'),
};
