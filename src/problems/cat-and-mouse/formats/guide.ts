import type { Guide } from '../../common/problem.js';

export const guide: Guide = {
  text: [
    ['T', 'The number of cases. Each case is:'],
    ['n m k', "The number of cats, the line's length, and the hits that catch Jerry."],
    ['from to time cost', "n lines: a cat's run, when it starts, and its price."],
  ],
  json: [
    ['length', 'Jerry moves between 0 and this.'],
    ['health', 'How many cats must hit him.'],
    ['cats', 'A list of { from, to, time, cost }: a run, when it starts, and its price.'],
  ],
};
