import { greatest, subtasksOver, trait } from '../../common/subtasks.js';
import { SIZE, WHOLE } from '../limits.js';
import type { Chip } from '../model.js';

const MOST = SIZE.contestMax;
export const SMALL_SIZE = 4;

const measures = {
  size: greatest<Chip>(MOST, ({ size }) => size),
  usableSlots: greatest<Chip>(MOST ** 2, ({ fitted, openSlots }) => fitted + openSlots),
  listLength: greatest<Chip>(MOST, ({ lists }) => lists.map((list) => list.length)),
  share: greatest<Chip>(WHOLE, ({ rows, columns }) => [...rows.shares, ...columns.shares]),
  fitted: trait<Chip>(({ fitted }) => fitted > 0),
  notOwnColumn: trait<Chip>(({ lists }) => lists.some((list, row) => list.length !== 1 || list[0] !== row)),
};

/** The statement gives 45 points to chips with no lists, 15 of them to those with no component yet. */
export const subtasks = subtasksOver(measures, [
  {
    name: 'small',
    points: 5,
    stated: { size: SMALL_SIZE },
    implied: { usableSlots: SMALL_SIZE ** 2, listLength: SMALL_SIZE },
  },
  { name: 'bare', points: 15, stated: { listLength: 0, fitted: 0 } },
  { name: 'no-lists', points: 30, stated: { listLength: 0 } },
  { name: 'own-column', points: 20, stated: { notOwnColumn: 0 }, implied: { listLength: 1 } },
  { name: 'general', points: 30 },
]);
