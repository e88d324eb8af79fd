import { greatest, subtasksOver, total } from '../../common/subtasks.js';
import { BUDGET, CASES, EFFECT, MOST_ANSWER, READING } from '../limits.js';
import type { City } from '../model.js';
import { bestCover } from '../solver/solve.js';

/** Crossings and streets together. K = 1 leaves the most of the budget for them. */
export const MOST_ITEMS = BUDGET / 2;
/** A street needs two crossings, so the smallest city has three items. */
export const HIGHEST_K = Math.floor(Math.log2(BUDGET / 3));
export const SMALL_ITEMS = 1500;
export const LOW_K = 9;

const itemsOf = ({ readings, from }: City): number => readings.length + from.length;

const measures = {
  budget: total<City>(BUDGET, (city) => 2 ** city.maxStreets * itemsOf(city)),
  cases: total<City>(CASES.contestMax, () => 1),
  items: total<City>(MOST_ITEMS, itemsOf),
  crossings: greatest<City>(MOST_ITEMS - 1, ({ readings }) => readings.length),
  streets: greatest<City>(MOST_ITEMS - 2, ({ from }) => from.length),
  maxStreets: greatest<City>(HIGHEST_K, ({ maxStreets }) => maxStreets),
  reading: greatest<City>(READING.contestMax, ({ readings }) => readings),
  effect: greatest<City>(EFFECT.contestMax, ({ effects }) => effects),
  answer: greatest<City>(MOST_ANSWER, (city) => bestCover(city).matching.weight),
};

export const subtasks = subtasksOver(measures, [
  {
    name: 'small',
    points: 30,
    size: 'items',
    stated: { items: SMALL_ITEMS },
    implied: { crossings: SMALL_ITEMS - 1, streets: SMALL_ITEMS - 2 },
  },
  { name: 'low-k', points: 30, stated: { maxStreets: LOW_K }, implied: { answer: 2 * LOW_K * READING.contestMax } },
  { name: 'full', points: 40 },
]);
