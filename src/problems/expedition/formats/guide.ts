import type { Guide } from '../../common/problem.js';

export const guide: Guide = {
  text: [
    ['n m p S T', 'The numbers of points, paths and squads; the start and the goal. All count from 1. Each path is:'],
    ['from to value', 'A negative value is a toll.'],
    ['k s₁ … sₖ', 'How many squads cannot travel it, and which.'],
  ],
  json: [
    ['points, squads', 'How many there are. Both count from 0.'],
    ['start, goal', 'Where every walk begins and ends.'],
    ['paths', 'A list of { from, to, value, banned? }. A negative value is a toll; banned lists squads.'],
  ],
};
