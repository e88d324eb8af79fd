import type { Problem } from '../common/problem.js';
import type { Expedition, Result } from './model.js';

export const problem: Problem<Expedition, number, Result> = {
  id: 'expedition',
  title: 'Scientific Expedition Team',
  contest: 'CTSC 2016',
  judgeNumbers: ['QOJ 5701', 'UOJ 203', 'LOJ 2992'],
  summary: 'team routing with shared rewards and tolls (NP-hard)',
  task:
    'Squads walk from a start to a goal along one-way paths, each of which has a value or a toll that counts once, ' +
    'however many squads travel it. Some squads are banned from some paths; find the walks with the greatest profit.',
  judging: { seconds: 15, megabytes: 1024, stated: false },
  text: () => import('./formats/text.js'),
  json: () => import('./formats/json.js'),
  answers: () => import('./formats/answers.js'),
  solver: () => import('./search.js'),
  search: () => import('./search.js'),
  verifier: () => import('./verifier.js'),
  explainer: () => import('./report/explain.js'),
  painter: () => import('./report/draw.js'),
  testing: () => import('./testing/index.js'),
};
