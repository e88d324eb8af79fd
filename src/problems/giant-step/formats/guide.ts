import type { Guide } from '../../common/problem.js';

export const guide: Guide = {
  text: [
    ['n k e', "The numbers of potholes and of step lengths, and the school's place. Home is at 0."],
    ['p₁ … pₙ', 'The potholes.'],
    ['s₁ … sₖ', 'The step lengths. Neither list repeats a number.'],
  ],
  json: [
    ['school', 'Where the walk must end. Home is at 0.'],
    ['potholes', 'The places where no step may land.'],
    ['steps', 'The lengths that a step may have.'],
  ],
};
