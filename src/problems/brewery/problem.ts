import type { Problem } from '../common/problem.js';
import type { Region, Result } from './model.js';
import type { Value } from './types.js';

export const problem: Problem<Region, Value, Result> = {
  id: 'brewery',
  title: 'Drunken Gensokyo',
  contest: 'Zhejiang Olympiad in Informatics (ZJOI) 2015',
  judgeNumbers: ['QOJ 6973', 'LOJ 2138', 'Luogu P3347', 'BZOJ 4091'],
  summary: 'supply allocation at quadratic cost, in exact fractions',
  task:
    'Breweries make wine at a cost that grows with the square of the amount, and send it along paths to stores of ' +
    'limited room. Store as much as possible, and find the least cost of that as an exact fraction.',
  judging: { seconds: 3, megabytes: 256, stated: true },
  proves: true,
  text: () => import('./formats/text.js'),
  json: () => import('./formats/json.js'),
  answers: () => import('./formats/answers.js'),
  solver: () => import('./solver/solve.js'),
  verifier: () => import('./verifier.js'),
  explainer: () => import('./report/explain.js'),
  painter: () => import('./report/draw.js'),
  testing: () => import('./testing/index.js'),
};
