import type { Problem } from '../common/problem.js';
import type { Chase, Result } from './model.js';

export const problem: Problem<Chase, number, Result> = {
  id: 'cat-and-mouse',
  title: 'Tom and Jerry',
  contest: "WC 2026, China's informatics winter camp",
  judgeNumbers: ['Luogu P15246'],
  summary: 'cheapest k-fold barrier against an evader',
  task:
    'Jerry runs along a line, and each robot cat that Tom can buy runs a fixed stretch of it at a fixed time, as fast as he does. ' +
    'Buy the cheapest cats such that at least k of them hit Jerry, however he moves.',
  judging: { seconds: 4, megabytes: 512, stated: false },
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
