import { greatest, subtasksOver } from '../../common/subtasks.js';
import { MOVES, POTHOLES, SCHOOL, STEP, STEPS } from '../limits.js';
import type { Listing } from '../model.js';

const measures = {
  moves: greatest<Listing>(
    MOVES.contestMax,
    ({ school, potholes, steps }) => steps.length * (school - potholes.length),
  ),
  school: greatest<Listing>(SCHOOL.contestMax, ({ school }) => school),
  potholes: greatest<Listing>(POTHOLES.contestMax, ({ potholes }) => potholes.length),
  steps: greatest<Listing>(STEPS.contestMax, ({ steps }) => steps.length),
  step: greatest<Listing>(STEP.contestMax, ({ steps }) => steps),
};

export const subtasks = subtasksOver(measures, [{ name: '1', points: 100 }]);
