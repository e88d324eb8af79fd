// The ways of laying out cats from which the generated kinds are mixed.
import type { Random } from '../../../structures/random.js';
import { times } from '../../common/testing.js';
import { COST, TIME } from '../limits.js';
import type { Cat, Instance } from '../types.js';

export const DEAREST = COST.contestMax;
const LATEST = TIME.contestMax;

/** The cost of a cat that runs so far. */
type Price = (distance: number) => number;

export interface Size {
  readonly count: number;
  readonly health: number;
  readonly length: number;
}

export type Layout = (random: Random, size: Size) => Instance;

interface WallShape {
  readonly length: number;
  readonly longestRun: number;
  readonly mostOverlap: number;
  /** The time near which the wall stays. */
  readonly home: number;
  readonly price: Price;
}

/** Cats that together stop Jerry once, often with not a second to spare. */
export function wall(random: Random, { length, longestRun, mostOverlap, home, price }: WallShape): Cat[] {
  const cats: Cat[] = [];
  for (let left = 0, time = home; ; ) {
    const right = Math.min(length, left + random.int(Math.ceil(longestRun / 2), longestRun));
    const run = right - left;
    const runsLeft = time >= run && (time + run > LATEST || random.chance(time > home ? 0.7 : 0.3));
    const cost = price(run);
    cats.push(runsLeft ? { from: right, to: left, time: time - run, cost } : { from: left, to: right, time, cost });
    if (right === length) return cats;
    const overlap = Math.min(right, random.int(0, mostOverlap));
    const drift = random.pick([-overlap, overlap, random.int(-overlap, overlap)]);
    left = right - overlap;
    time = Math.min(Math.max(time + (runsLeft ? -run : run) + drift, 0), LATEST);
  }
}

interface Scatter {
  readonly length: number;
  readonly latest: number;
  readonly longestRun: number;
  readonly price: Price;
}

export function scatter(random: Random, count: number, { length, latest, longestRun, price }: Scatter): Cat[] {
  return times(Math.max(count, 0), () => {
    const run = random.int(0, longestRun);
    const start = random.int(-run, length);
    const [left, right] = [Math.max(start, 0), Math.min(start + run, length)];
    const [from, to] = random.chance(0.5) ? [left, right] : [right, left];
    return {
      from,
      to,
      time: random.int(0, Math.min(latest, LATEST)),
      cost: Math.min(Math.floor(price(right - left)), DEAREST),
    };
  });
}

export function shuffled(random: Random, { count, health, length }: Size, cats: readonly Cat[]): Instance {
  return { length, health, cats: random.shuffle(cats.slice(0, count)) };
}

/** Scattered cats over dear planted walls, which make sure that Tom can win. */
function field(random: Random, size: Size, spread: Omit<Scatter, 'length'>): Instance {
  const { count, health, length } = size;
  const longestRun = Math.min(length, 8 * spread.longestRun);
  const planted = times(health, () =>
    wall(random, {
      length,
      longestRun,
      mostOverlap: 0,
      home: random.int(0, Math.min(spread.latest, LATEST)),
      price: () => DEAREST,
    }),
  ).flat();
  return shuffled(random, size, planted.concat(scatter(random, count - planted.length, { length, ...spread })));
}

function runOf(distance: number): number {
  return Math.max(2, Math.floor(distance));
}

/** Short cats in a thin band of time: walls of hundreds of cats that compete everywhere. */
export const band: Layout = (random, size) => {
  const longestRun = runOf((70 * size.length) / size.count);
  return field(random, size, { latest: longestRun, longestRun, price: () => random.int(0, DEAREST / 4) });
};

/** A square of space and time, and prices near the distance run: the most pairs, and many walls near the best. */
export const wide: Layout = (random, size) => {
  const longestRun = runOf(size.length * Math.min(1, 7 / Math.sqrt(size.count)));
  const price: Price = (run) => (run / longestRun) * (DEAREST / 10) * (1 + random.fraction() / 20);
  return field(random, size, { latest: size.length, longestRun, price });
};

/** Long cats that cross a fixed share of the others. Prices grow faster than distances, so no cat is useless. */
export const dense: Layout = (random, size) => {
  const longestRun = runOf(size.length / 3);
  const price: Price = (run) =>
    (run / longestRun) * Math.sqrt(run / longestRun) * DEAREST * (1 + random.fraction() / 100);
  return field(random, size, { latest: Math.floor(size.length / 50), longestRun, price });
};

/** Exactly as many tangled walls as are needed, and a few decoys: most cats are bought. */
function tangled(random: Random, size: Size, price: Price): Instance {
  const { count, health, length } = size;
  const longestRun = runOf((1.8 * length * health) / count);
  const shape = { length, longestRun, mostOverlap: Math.floor(longestRun / 4), price };
  const cats = times(health, () =>
    wall(random, { ...shape, home: random.int(2 * longestRun, 3 * longestRun) % LATEST }),
  ).flat();
  while (cats.length < count) {
    const [decoy] = scatter(random, 1, { length, latest: 5 * longestRun, longestRun: 2 * longestRun, price });
    if (decoy.from < length && decoy.to < length) cats.push(decoy);
  }
  return shuffled(random, size, cats);
}

export const tight: Layout = (random, size) => tangled(random, size, () => random.int(0, DEAREST));

/** As `tight`, with nine cats in ten free: ties everywhere, and rings of cats that cost nothing. */
export const mostlyFree: Layout = (random, size) =>
  tangled(random, size, () => (random.chance(0.9) ? 0 : random.int(0, DEAREST)));

/** Few cheap cats at either end of the line: each further wall is far dearer, so that no search can stop early. */
export function necked(layout: Layout): Layout {
  return (random, size) => {
    const instance = layout(random, size);
    for (const cat of instance.cats) cat.cost = Math.floor(cat.cost / 1000);
    for (const border of [0, size.length]) {
      for (const [rank, cat] of instance.cats.filter(({ from, to }) => from === border || to === border).entries()) {
        cat.cost = Math.min(DEAREST, Math.floor((rank * DEAREST) / 12) + random.int(0, 1000));
      }
    }
    return instance;
  };
}

export function withCats(instance: Instance, change: (cat: Cat) => Partial<Cat>): Instance {
  return { ...instance, cats: instance.cats.map((cat) => ({ ...cat, ...change(cat) })) };
}

export function forFree(instance: Instance): Instance {
  return withCats(instance, () => ({ cost: 0 }));
}

export function runningRight(instance: Instance): Instance {
  return withCats(instance, ({ from, to }) => ({ from: Math.min(from, to), to: Math.max(from, to) }));
}
