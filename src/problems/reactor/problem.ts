import type { Problem } from '../common/problem.js';
import type { Reactor, Result } from './model.js';

export const problem: Problem<Reactor, number, Result> = {
  id: 'reactor',
  title: 'Fusion Reactor',
  contest: 'SHOI 2015',
  judgeNumbers: ['QOJ 15598', 'Luogu P4629', 'BZOJ 4593'],
  summary: 'cheapest activation order on a tree',
  task:
    'Blocks are linked in a tree; each needs some energy to fire, and then sends energy to its unfired neighbours. ' +
    'Find the firing order in which we pay for the least energy.',
  judging: { seconds: 1, megabytes: 256, stated: true },
  text: () => import('./formats/text.js'),
  json: () => import('./formats/json.js'),
  answers: () => import('./formats/answers.js'),
  solver: () => import('./solver/solve.js'),
  verifier: () => import('./verifier.js'),
  explainer: () => import('./report/explain.js'),
  painter: () => import('./report/draw.js'),
  testing: () => import('./testing/index.js'),
};
