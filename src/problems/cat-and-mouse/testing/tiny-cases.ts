// Instances of a few cats, each built round one mistake.
import type { Random } from '../../../structures/random.js';
import { times } from '../../common/testing.js';
import { LENGTH, TIME } from '../limits.js';
import type { Cat, Instance } from '../types.js';
import { DEAREST, scatter, shuffled, wall } from './layouts.js';

const LONGEST = LENGTH.contestMax;

export function tiny(random: Random): Instance {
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
export function exactFit(random: Random): Instance {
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
export function reroute(random: Random): Instance {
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
export function stepBack(random: Random): Instance {
  const shape = { length: random.int(6, 12), longestRun: 6, mostOverlap: 4, home: random.int(4, 12) };
  const cats = wall(random, { ...shape, price: () => random.int(0, 5) });
  return shuffled(random, { count: 6, health: 1, length: shape.length }, cats);
}

/** Dear cats, late on the longest line. */
export function largeValues(random: Random): Instance {
  const size = { count: 6, health: random.int(1, 2), length: LONGEST };
  const shape = { length: LONGEST, longestRun: 0.6 * LONGEST, mostOverlap: LONGEST / 20 };
  const price = (): number => DEAREST - random.int(0, 9);
  const late = { from: LONGEST / 2, to: random.pick([0, LONGEST]), time: TIME.contestMax, cost: 1 };
  const walls = times(size.health, () =>
    wall(random, { ...shape, home: random.int(0.8 * TIME.contestMax, TIME.contestMax), price }),
  );
  return shuffled(random, size, [...walls.flat(), late]);
}

/** A wall of two cats that meet where place + time is past 2^31, which only a long, late run to the right reaches. */
export function lateLink(random: Random): Instance {
  const late = (): number => TIME.contestMax - random.int(0, TIME.contestMax / 100);
  const cats = [
    { from: 0, to: random.int(0.6 * LONGEST, 0.9 * LONGEST), time: late(), cost: random.int(0, 3) },
    { from: LONGEST, to: random.int(0.1 * LONGEST, 0.45 * LONGEST), time: late(), cost: random.int(0, 3) },
    { from: 0, to: LONGEST, time: 0, cost: 9 },
  ];
  return { length: LONGEST, health: 1, cats: random.shuffle(cats) };
}
