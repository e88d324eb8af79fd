import type { Problem } from '../common/problem.js';
import type { City, Result } from './model.js';

export const problem: Problem<City, number, Result> = {
  id: 'storm',
  title: 'Storm',
  contest: 'QOJ problem 13461',
  judgeNumbers: ['QOJ 13461'],
  summary: 'best cover by at most K edges',
  task:
    'Each crossing of a city has a wind reading, and each street an effect that counts against it. ' +
    'Choose at most K streets so that the readings at their ends, each counted once, less their effects are greatest.',
  judging: { seconds: 2, megabytes: 512, stated: true },
  proves: true,
  text: () => import('./formats/text.js'),
  json: () => import('./formats/json.js'),
  answers: () => import('./formats/answers.js'),
  solver: () => import('./solver/solve.js'),
  verifier: () => import('./verifier/verify.js'),
  explainer: () => import('./report/explain.js'),
  painter: () => import('./report/draw.js'),
  testing: () => import('./testing/index.js'),
};
