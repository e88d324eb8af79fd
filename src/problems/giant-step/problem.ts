import type { Column } from '../common/columns.js';
import type { Problem } from '../common/problem.js';
import type { Result, Road } from './model.js';

export const problem: Problem<Road, Column, Result> = {
  id: 'giant-step',
  title: 'Giant Step-Baby Step',
  contest: 'Taiwan Olympiad in Informatics 2024, preliminary round',
  judgeNumbers: ['QOJ 12515'],
  summary: 'lexicographically best walk past obstacles',
  task:
    'Walk from home to school along a straight road, in steps of given lengths, and never land in a pothole. ' +
    'Take the longest step as often as possible, then the second longest, and so on.',
  judging: { seconds: 1, megabytes: 2048, stated: true },
  text: () => import('./formats/text.js'),
  json: () => import('./formats/json.js'),
  answers: () => import('./formats/answers.js'),
  solver: () => import('./solver.js'),
  verifier: () => import('./verifier.js'),
  explainer: () => import('./report/explain.js'),
  painter: () => import('./report/draw.js'),
  testing: () => import('./testing/index.js'),
};
