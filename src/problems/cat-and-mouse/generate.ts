import type { Random } from '../../engines/random.js';
import { times } from '../common/generation.js';
import type { Kind } from '../common/problem.js';
import {
  band,
  DEAREST,
  dense,
  type Layout,
  mostlyFree,
  necked,
  scatter,
  shuffled,
  tight,
  wall,
  wide,
} from './layouts.js';
import { CATS, HEALTH, LENGTH, TIME } from './limits.js';
import type { Cat, Instance } from './types.js';

const MOST_CATS = CATS.contestMax;
const MOST_HEALTH = HEALTH.contestMax;
const LONGEST = LENGTH.contestMax;

function tiny(random: Random): Instance {
  const size = { count: random.int(2, 6), health: random.pick([1, 1, 2, 2, 3]), length: random.int(1, 6) };
  const { count, health, length } = size;
  const dearest = random.pick([1, 3, 9, 30, DEAREST]);
  const price = (): number => random.int(0, dearest);
  const latest = random.pick([0, 1, 2, 4, 6]);
  const cats = times(health + random.int(-1, 1), () => {
    const longestRun = random.int(Math.min(health, length), length);
    return wall(random, { length, longestRun, mostOverlap: 1, home: random.int(0, latest), price });
  }).flat();
  while (cats.length < count) {
    if (cats.length > 0 && random.chance(0.2)) cats.push({ ...random.pick(cats), cost: price() });
    else cats.push(...scatter(random, 1, { length, latest: latest + 2, longestRun: 2 * length, price }));
  }
  return shuffled(random, size, cats);
}

/** A cat between a border and a moment that lies `run` units from it, running either way. */
function catFromBorder(random: Random, border: number, place: number, time: number, cost: number): Cat {
  const run = Math.abs(border - place);
  if (time >= run && random.chance(0.5)) return { from: border, to: place, time: time - run, cost };
  return { from: place, to: border, time, cost };
}

/** Two cheap cats with exactly no time to spare between them, or with one second too much, and a dear way out. */
function exactFit(random: Random): Instance {
  const overlap = random.int(0, 3);
  const left = random.int(1, 4);
  const length = left + overlap + random.int(1, 4);
  const time = random.int(overlap + 1, 12);
  const drift = random.pick([-1, 1]) * (overlap + random.pick([0, 0, 1]));
  const cats = [
    catFromBorder(random, 0, left + overlap, time, random.int(0, 3)),
    catFromBorder(random, length, left, time + drift, random.int(0, 3)),
    { from: 0, to: length, time: 30, cost: 9 },
  ];
  return { length, health: 1, cats: random.shuffle(cats) };
}

/** The cheapest wall takes one cat from each of the only two walls that share none. */
function reroute(random: Random): Instance {
  const overlap = random.int(1, 3);
  const left = random.int(1, 4);
  const length = left + overlap + random.int(1, 4);
  const time = random.int(3, 12);
  const cats = [
    catFromBorder(random, 0, left + overlap, time, random.int(0, 3)),
    catFromBorder(random, length, left, time + overlap, random.int(0, 3)),
    catFromBorder(random, 0, left + overlap, time + 2 * overlap, random.int(4, 9)),
    catFromBorder(random, length, left, time - overlap, random.int(4, 9)),
    { from: length, to: 0, time: 40, cost: random.int(10, 30) },
  ];
  return { length, health: 2, cats: random.shuffle(cats) };
}

/** A wall whose next cat starts left of the one before it, or earlier, so that no sweep meets its cats in order. */
function stepBack(random: Random): Instance {
  const shape = { length: random.int(6, 12), longestRun: 6, mostOverlap: 4, home: random.int(4, 12) };
  const cats = wall(random, { ...shape, price: () => random.int(0, 5) });
  return shuffled(random, { count: 6, health: 1, length: shape.length }, cats);
}

/** Dear cats, late on the longest line. */
function largeValues(random: Random): Instance {
  const size = { count: 6, health: random.int(1, 2), length: LONGEST };
  const shape = { length: LONGEST, longestRun: 0.6 * LONGEST, mostOverlap: LONGEST / 20 };
  const price = (): number => DEAREST - random.int(0, 9);
  const late = { from: LONGEST / 2, to: random.pick([0, LONGEST]), time: TIME.contestMax, cost: 1 };
  const walls = times(size.health, () =>
    wall(random, { ...shape, home: random.int(0.8 * TIME.contestMax, TIME.contestMax), price }),
  );
  return shuffled(random, size, [...walls.flat(), late]);
}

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

function withCats(instance: Instance, change: (cat: Cat) => Partial<Cat>): Instance {
  return { ...instance, cats: instance.cats.map((cat) => ({ ...cat, ...change(cat) })) };
}

function forFree(instance: Instance): Instance {
  return withCats(instance, () => ({ cost: 0 }));
}

/** Free cats that make just enough walls, or half of the time one too few. */
function touchAndGo(random: Random, count: number, health: number, length = LONGEST): Instance {
  const instance = forFree(tight(random, { count, health, length }));
  const last = instance.cats.findIndex(({ from, to }) => Math.max(from, to) === length);
  return random.chance(0.5) ? instance : { ...instance, cats: instance.cats.toSpliced(last, 1) };
}

function runningRight(instance: Instance): Instance {
  return withCats(instance, ({ from, to }) => ({ from: Math.min(from, to), to: Math.max(from, to) }));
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

export const kinds: readonly Kind<Instance>[] = [
  {
    name: 'tiny',
    tier: 'tiny',
    purpose: 'a few cats: twins, free ones, ones that stand still, and no win',
    make: (random) => [tiny(random)],
  },
  {
    name: 'exact-fit',
    tier: 'tiny',
    purpose: 'cats that leave Jerry exactly no time, or one second',
    make: (random) => [exactFit(random)],
  },
  {
    name: 'reroute',
    tier: 'tiny',
    purpose: 'a cheapest wall that the best two walls must break up',
    make: (random) => [reroute(random)],
  },
  {
    name: 'step-back',
    tier: 'tiny',
    purpose: 'a wall that steps back in place or in time',
    make: (random) => [stepBack(random)],
  },
  {
    name: 'large-values',
    tier: 'tiny',
    purpose: 'place + time and total costs past 32 bits',
    make: (random) => [largeValues(random)],
  },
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
  {
    name: 'tenfold',
    tier: 'tenfold',
    purpose: 'ten times as many cats in each of six cases',
    make: (random) => sixLayouts(random, 10 * MOST_CATS),
  },
];
