import { greatest, subtasksOver, total, trait } from '../../common/subtasks.js';
import { BLOCKS, CONTEST_STRONG_BLOCKS, CONTEST_TOTAL, OUTPUT } from '../limits.js';
import type { Reactor } from '../model.js';

const MOST = BLOCKS.contestMax;

const measures = {
  blocks: greatest<Reactor>(MOST, ({ outputs }) => outputs.length),
  output: greatest<Reactor>(OUTPUT.contestMax, ({ outputs }) => outputs),
  thresholds: total<Reactor>(CONTEST_TOTAL, ({ thresholds }) => thresholds.reduce((sum, next) => sum + next, 0)),
  zeroOutputs: trait<Reactor>(({ outputs }) => outputs.includes(0)),
};

/** Each type has half of the points. The statement's shares within a type are read as running totals. */
export const subtasks = subtasksOver(measures, [
  { name: 'a-ones', points: 15, stated: { blocks: MOST, output: 1, zeroOutputs: 0 } },
  { name: 'a-200', points: 15, stated: { blocks: 200, output: 1 } },
  { name: 'a', points: 20, stated: { blocks: MOST, output: 1 } },
  { name: 'b-20', points: 10, stated: { blocks: 20 } },
  { name: 'b-200', points: 20, stated: { blocks: 200 } },
  { name: 'b', points: 20, stated: { blocks: CONTEST_STRONG_BLOCKS } },
]);
