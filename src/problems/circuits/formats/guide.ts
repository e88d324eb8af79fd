import type { Guide } from '../../common/problem.js';

export const guide: Guide = {
  text: [
    ['n', "The chip's size."],
    ['C./', 'n rows of slots: . is open, / is unusable, C holds a component.'],
    ['k c₁ … cₖ', "n lines: the length of a row's list, and its columns (from 1)."],
    ['a₁ … aₙ', "Each row's share, from 0 to 1, with at most three decimals."],
    ['b₁ … bₙ', "Each column's share."],
  ],
  json: [
    ['grid', 'The rows, as strings: . is open, / is unusable, C holds a component.'],
    ['lists', 'For each row, the columns (from 0) that together must hold at least as much.'],
    ['rowShares, columnShares', 'From 0 to 1, with at most three decimals.'],
    ['emptyList?', '"none" (no rule, the default) or "zero" (the row stays empty).'],
  ],
};
