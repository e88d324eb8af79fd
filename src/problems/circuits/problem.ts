import type { Problem } from '../common/problem.js';
import { EMPTY_LIST_READINGS } from './limits.js';
import type { Instance, Solution } from './types.js';

export const problem: Problem<Instance, number, Solution> = {
  id: 'circuits',
  title: 'Analog Circuits',
  contest: 'SDOI 2015',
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
      apply: (instance, choice) => ({ ...instance, emptyList: choice === 'zero' ? 'zero' : 'none' }),
    },
  ],
  library: () => import('./index.js'),
  answers: async () => (await import('./formats/answers.js')).answers,
  testing: async () => (await import('./testing/index.js')).testing,
  search: async () => (await import('./search.js')).search,
};
