import type { Problem } from '../common/problem.js';
import { EMPTY_LIST_READINGS } from './limits.js';
import type { Chip, Result } from './model.js';

export const problem: Problem<Chip, number, Result> = {
  id: 'circuits',
  title: 'Analog Circuits',
  contest: 'SDOI 2015',
  judgeNumbers: ['QOJ 4121', 'Luogu P3325', 'BZOJ 4087'],
  summary: 'the fullest grid under row and column quotas',
  task:
    'Add as many components as possible to the open slots of a square chip. No row or column may hold more than its ' +
    'share of all components, and no row more than the columns on its list hold together.',
  judging: { seconds: 1, megabytes: 512, stated: true },
  settings: [
    {
      flag: 'empty-list',
      choices: EMPTY_LIST_READINGS,
      description: 'whether an empty list is no rule (the default) or a sum of zero',
      apply: (chip, choice) => ({ ...chip, emptyList: choice === 'zero' ? 'zero' : 'none' }),
    },
  ],
  text: () => import('./formats/text.js'),
  json: () => import('./formats/json.js'),
  answers: () => import('./formats/answers.js'),
  solver: () => import('./search.js'),
  verifier: () => import('./verifier.js'),
  explainer: () => import('./report/explain.js'),
  painter: () => import('./report/draw.js'),
  testing: () => import('./testing/index.js'),
  search: () => import('./search.js'),
};
