import type { Guide } from '../../common/problem.js';

export const guide: Guide = {
  text: [
    ['T', 'The number of cases. Each case is:'],
    ['N M K', 'The numbers of crossings and of streets, and the most streets to choose.'],
    ['r₁ … rₙ', 'The reading at each crossing.'],
    ['a b effect', 'M lines: a street between two crossings (from 1), and what it takes off the value.'],
  ],
  json: [
    ['readings', 'The reading at each crossing.'],
    ['streets', 'A list of { from, to, effect }, with crossings from 0. The effect is taken off the value.'],
    ['maxStreets', 'The most streets to choose.'],
  ],
};
