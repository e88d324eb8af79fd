import type { Guide } from '../../common/problem.js';

export const guide: Guide = {
  text: [
    ['n q', 'The numbers of employees and of queries.'],
    ['t₁ … tₙ', 'The minutes that each needs to cross.'],
    ['x y a b K', 'q lines: of employees x to y (from 1) whose time is a to b, the K quickest cross.'],
  ],
  json: [
    ['times', 'The minutes that each employee needs to cross.'],
    [
      'queries',
      'A list of { firstEmployee?, lastEmployee?, minTime?, maxTime?, cap? }, with employees from 0. Of those in both ranges, the cap quickest cross.',
    ],
  ],
};
