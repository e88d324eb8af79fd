import type { Random } from '../../../structures/random.js';
import { type Kind, times } from '../../common/testing.js';
import { CATS, HEALTH, LENGTH } from '../limits.js';
import type { Instance } from '../types.js';
import { fullFile } from './full-files.js';
import {
  band,
  DEAREST,
  dense,
  forFree,
  type Layout,
  mostlyFree,
  necked,
  runningRight,
  scatter,
  tight,
  wide,
} from './layouts.js';
import { subtasks } from './subtasks.js';
import { exactFit, largeValues, lateLink, reroute, stepBack, tiny } from './tiny-cases.js';

const MOST_CATS = CATS.contestMax;
const MOST_HEALTH = HEALTH.contestMax;
const LONGEST = LENGTH.contestMax;

function mixed(
  random: Random,
  count: number,
  health: number,
  length = random.pick([30, 200, 5000, LONGEST]),
): Instance {
  if (random.chance(0.3)) {
    const dearest = random.pick([1, 10, DEAREST]);
    const latest = Math.floor(length / random.pick([1, 5, 30]));
    const longestRun = Math.floor(length / random.pick([2, 5, 15]));
    return {
      length,
      health,
      cats: scatter(random, count, { length, latest, longestRun, price: () => random.int(0, dearest) }),
    };
  }
  const layout = random.pick([band, wide, dense, tight, mostlyFree]);
  return (random.chance(0.15) ? necked(layout) : layout)(random, { count, health, length });
}

/** Free cats that make just enough walls, or half of the time one too few. */
function touchAndGo(random: Random, count: number, health: number, length = LONGEST): Instance {
  const instance = forFree(tight(random, { count, health, length }));
  const last = instance.cats.findIndex(({ from, to }) => Math.max(from, to) === length);
  return random.chance(0.5) ? instance : { ...instance, cats: instance.cats.toSpliced(last, 1) };
}

function full(random: Random, layout: Layout, health = MOST_HEALTH, length = LONGEST): Instance {
  return layout(random, { count: MOST_CATS, health, length });
}

/** Six cases, which reach the most cats that a file may hold. */
function sixLayouts(random: Random, count: number): Instance[] {
  return [band, mostlyFree, band, wide, dense, tight].map((layout, index) =>
    layout(random, { count, health: Math.min(index + 1, 3), length: LONGEST }),
  );
}

function tinyKind(name: string, makeCase: (random: Random) => Instance, purpose: string): Kind<Instance> {
  return { name, tier: 'tiny', purpose, make: (random) => [makeCase(random)] };
}

export const kinds: readonly Kind<Instance>[] = [
  tinyKind('tiny', tiny, 'a few cats: twins, free ones, ones that stand still, and no win'),
  tinyKind('exact-fit', exactFit, 'cats that leave Jerry exactly no time, or one second'),
  tinyKind('reroute', reroute, 'a cheapest wall that the best two walls must break up'),
  tinyKind('step-back', stepBack, 'a wall that steps back in place or in time'),
  tinyKind('large-values', largeValues, 'a total cost past 32 bits'),
  tinyKind('late-link', lateLink, 'two cats that meet where place + time is past 32 bits'),
  {
    name: 'middle',
    tier: 'middle',
    purpose: 'the most cases, so that state left over from one spoils the next',
    make: (random) => times(20, () => mixed(random, random.pick([10, 30, 100]), random.int(1, 5))),
  },
  {
    name: 'subtask-1',
    tier: 'middle',
    purpose: 'one wall of free cats on a short line, which may or may not exist',
    make: (random) => times(4, () => touchAndGo(random, 1000, 1, 1000)),
  },
  {
    name: 'subtask-3',
    tier: 'middle',
    purpose: 'free cats that make just enough walls, or one too few',
    make: (random) => [1000, 300, 100, 100].map((count) => touchAndGo(random, count, random.int(2, MOST_HEALTH))),
  },
  {
    name: 'subtask-5',
    tier: 'middle',
    purpose: 'one wall among 1,000 cats',
    make: (random) => times(4, () => mixed(random, 1000, 1)),
  },
  {
    name: 'subtask-7',
    tier: 'middle',
    purpose: 'up to ten walls among 300 cats',
    make: (random) => times(6, () => mixed(random, 300, random.int(2, MOST_HEALTH))),
  },
  {
    name: 'subtask-2',
    tier: 'worst',
    purpose: 'one wall among the most cats, all free and running right',
    make: (random) => [wide, tight].map((layout) => runningRight(forFree(full(random, layout, 1)))),
  },
  {
    name: 'subtask-4',
    tier: 'worst',
    purpose: 'the most cats, all free, which make just enough walls or one too few',
    make: (random) => times(2, () => touchAndGo(random, MOST_CATS, MOST_HEALTH)),
  },
  {
    name: 'subtask-6',
    tier: 'worst',
    purpose: 'one wall among the most cats',
    make: (random) => [band, wide].map((layout) => full(random, layout, 1)),
  },
  {
    name: 'max-band',
    tier: 'worst',
    purpose: 'long walls that compete everywhere, the second time with many equal ends',
    make: (random) => [full(random, band), full(random, band, MOST_HEALTH, 20_000)],
  },
  {
    name: 'max-wide',
    tier: 'worst',
    purpose: 'many walls near the best, the second time with no early stop for a search',
    make: (random) => [full(random, wide), full(random, necked(wide))],
  },
  {
    name: 'max-dense',
    tier: 'worst',
    purpose: 'long cats, of which a fixed share of all pairs cross',
    make: (random) => [full(random, dense), full(random, necked(dense))],
  },
  {
    name: 'max-tight',
    tier: 'worst',
    purpose: 'walls of thousands of cats, the second time with rings of free ones',
    make: (random) => [full(random, tight), full(random, mostlyFree)],
  },
  {
    name: 'max-many',
    tier: 'worst',
    purpose: 'the most cats in a file',
    make: (random) => sixLayouts(random, MOST_CATS),
  },
  // The kinds above are at the limits of the last subtask.
  ...subtasks.slice(0, -1).map(
    (subtask): Kind<Instance> => ({
      name: `max-subtask-${subtask.name}`,
      tier: 'worst',
      purpose: `every limit of subtask ${subtask.name} at once, with cats that come too late to close a gap`,
      make: (random) => fullFile(random, subtask),
    }),
  ),
  {
    name: 'tenfold',
    tier: 'tenfold',
    purpose: 'ten times as many cats in each of six cases',
    make: (random) => sixLayouts(random, 10 * MOST_CATS),
  },
];
