import { greatest, type Subtask, subtasksOver, total, trait } from '../../common/subtasks.js';
import { CASES, CATS, CONTEST_TOTAL_CATS, CONTEST_TOTAL_WORK, COST, HEALTH, LENGTH, TIME } from '../limits.js';
import type { Chase } from '../model.js';

const MOST_CATS = CATS.contestMax;
const MOST_HEALTH = HEALTH.contestMax;

const measures = {
  cats: greatest<Chase>(MOST_CATS, ({ costs }) => costs.length),
  cases: total<Chase>(CASES.contestMax, () => 1),
  allCats: total<Chase>(CONTEST_TOTAL_CATS, ({ costs }) => costs.length),
  work: total<Chase>(CONTEST_TOTAL_WORK, ({ costs, health }) => costs.length * health),
  health: greatest<Chase>(MOST_HEALTH, ({ health }) => health),
  length: greatest<Chase>(LENGTH.contestMax, ({ length }) => length),
  time: greatest<Chase>(TIME.contestMax, ({ times }) => times),
  cost: greatest<Chase>(COST.contestMax, ({ costs }) => costs),
  runningLeft: trait<Chase>(({ froms, tos }) => froms.some((from, cat) => from > tos[cat])),
};

export type ChaseSubtask = Subtask<Chase, keyof typeof measures>;

/** The statement leaves the fourth's property blank. With none it would equal the eighth, so we take the third's. */
const TABLE = [
  { points: 3, stated: { cats: 1000, health: 1, length: 1000, time: 1_000_000, cost: 0 } },
  { points: 7, stated: { cats: MOST_CATS, health: 1, runningLeft: 0, cost: 0 } },
  { points: 5, stated: { cats: 1000, health: MOST_HEALTH, cost: 0 } },
  { points: 15, stated: { cats: MOST_CATS, health: MOST_HEALTH, cost: 0 } },
  { points: 22, stated: { cats: 1000, health: 1 } },
  { points: 8, stated: { cats: MOST_CATS, health: 1 } },
  { points: 27, stated: { cats: 300, health: MOST_HEALTH } },
  { points: 13, stated: { cats: MOST_CATS, health: MOST_HEALTH } },
];

export const subtasks = subtasksOver(
  measures,
  TABLE.map(({ points, stated }, index) => {
    const allCats = Math.min(CONTEST_TOTAL_CATS, CASES.contestMax * stated.cats);
    const work = Math.min(CONTEST_TOTAL_WORK, allCats * stated.health);
    return { name: String(index + 1), points, stated, implied: { allCats, work } };
  }),
);
