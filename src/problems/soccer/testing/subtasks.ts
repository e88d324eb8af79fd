import { greatest, subtasksOver } from '../../common/subtasks.js';
import { HEIGHT, KICK_COST, PLAYERS, ROLL_COST, STEP_COST, WIDTH } from '../limits.js';
import type { Field } from '../model.js';

const measures = {
  area: greatest<Field>(HEIGHT.contestMax * WIDTH.contestMax, ({ height, width }) => height * width),
  players: greatest<Field>(PLAYERS.contestMax, ({ souths }) => souths.length),
  rollCost: greatest<Field>(ROLL_COST.contestMax, ({ rollCost }) => rollCost),
  kickCost: greatest<Field>(KICK_COST.contestMax, ({ kickCost }) => kickCost),
  stepCost: greatest<Field>(STEP_COST.contestMax, ({ stepCost }) => stepCost),
};

export const subtasks = subtasksOver(measures, [
  { name: '1', points: 5, stated: { players: 2 } },
  { name: '2', points: 30, stated: { players: 1000, rollCost: 0 } },
  { name: '3', points: 65 },
]);
