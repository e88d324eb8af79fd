import type { Guide } from '../../common/problem.js';

export const guide: Guide = {
  text: [
    ['H W', "The field's height and width."],
    ['A B C', 'The fatigue for a metre that the ball rolls, for a kick, and for a metre moved.'],
    ['N', 'The number of players.'],
    ['south east', 'N lines. The first player has the ball, and the last stands at the goal.'],
  ],
  json: [
    ['height, width', "The field's size in metres."],
    ['rollCost, kickCost, stepCost', 'The fatigue for a metre that the ball rolls, for a kick, and for a metre moved.'],
    ['players', 'A list of { south, east }. The first has the ball, and the last stands at the goal.'],
  ],
};
