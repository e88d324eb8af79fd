import type { Guide } from '../../common/problem.js';

export const guide: Guide = {
  text: [
    ['n', 'The number of blocks.'],
    ['d₁ … dₙ', 'The energy that makes each fire.'],
    ['c₁ … cₙ', 'The energy that each then sends along every link.'],
    ['u v', 'n − 1 lines: the links of a tree, with blocks from 1.'],
  ],
  json: [
    [
      'blocks',
      'A list of { threshold, output }: the energy that makes it fire, and what it then sends along every link.',
    ],
    ['links', 'A list of pairs of blocks (from 0), which form a tree.'],
  ],
};
