import { greatest, subtasksOver, total } from '../../common/subtasks.js';
import { ACTIVITIES, CASES, DAY, END } from '../limits.js';
import type { Rota } from '../model.js';

const measures = {
  activities: greatest<Rota>(2 * ACTIVITIES.contestMax, ({ starts }) => starts.length),
  cases: total<Rota>(CASES.contestMax, () => 1),
  minutesAway: greatest<Rota>(DAY / 2, ({ forced }) => forced),
  end: greatest<Rota>(END.contestMax, ({ ends }) => ends),
};

/** Code Jam's two test sets. */
export const subtasks = subtasksOver(measures, [{ name: 'small', stated: { activities: 2 } }, { name: 'large' }]);
