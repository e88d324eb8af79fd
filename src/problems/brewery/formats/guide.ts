import type { Guide } from '../../common/problem.js';

export const guide: Guide = {
  text: [
    ['n m', 'The numbers of breweries and of stores.'],
    ['a b c', 'n lines: x litres cost ax² + bx, up to c litres.'],
    ['d₁ … dₘ', 'What each store can hold.'],
    ['0 1 … 0', 'n lines of m: 1 where that brewery has a path to that store.'],
  ],
  json: [
    ['breweries', 'A list of { quadraticCost, linearCost, capacity }.'],
    ['stores', 'A list of { capacity }.'],
    ['paths', 'A list of { brewery, store }, both from 0.'],
  ],
};
