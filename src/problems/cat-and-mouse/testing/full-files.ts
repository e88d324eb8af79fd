// Files that reach every limit of a subtask at once.
import type { Random } from '../../../structures/random.js';
import { times } from '../../common/testing.js';
import type { Cat, Instance } from '../types.js';
import { band, dense, forFree, runningRight, tight, wide, withCats } from './layouts.js';
import type { ChaseSubtask } from './subtasks.js';

/** What is kept back for each later case, where the sums do not allow all to be full. */
const FEWEST_CATS = 200;
const LAYOUTS = [dense, band, tight, wide];

/** The most cases, as many of them full as the sums allow. In every third, Jerry has a gap to slip through. */
export function fullFile(random: Random, subtask: ChaseSubtask): Instance[] {
  const [cases, health, length] = [subtask.limit('cases'), subtask.limit('health'), subtask.limit('length')];
  let catsLeft = subtask.limit('work') / health;
  return times(cases, (index) => {
    const count = Math.min(subtask.limit('cats'), catsLeft - FEWEST_CATS * (cases - 1 - index));
    catsLeft -= count;
    const layout = LAYOUTS[index % LAYOUTS.length];
    let instance = layout(random, { count, health, length });
    if (subtask.limit('cost') === 0) instance = forFree(instance);
    if (subtask.limit('runningLeft') === 0) instance = layout === wide ? runningRight(instance) : inStep(instance);
    return index % 3 === 1 ? withGap(random, instance, subtask.limit('time')) : instance;
  });
}

/** All cats run right, and pass each place at the same time. Walls survive this, as they do not a mere turning round. */
function inStep(instance: Instance): Instance {
  return withCats(runningRight(instance), ({ from }) => ({ time: from }));
}

/** At one place, too few cats are left on time. The others come at the `latest`, so that counting them misleads. */
function withGap(random: Random, instance: Instance, latest: number): Instance {
  const place = random.int(Math.floor(0.4 * instance.length), Math.floor(0.6 * instance.length));
  const passes = ({ from, to }: Cat): boolean => Math.min(from, to) <= place && place < Math.max(from, to);
  const late = new Set(instance.cats.filter(passes).slice(instance.health - 1));
  return { ...instance, cats: instance.cats.map((cat) => (late.has(cat) ? { ...cat, time: latest } : cat)) };
}
