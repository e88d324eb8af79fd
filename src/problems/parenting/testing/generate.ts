import type { Random } from '../../../structures/random.js';
import { type Kind, times } from '../../common/testing.js';
import { ACTIVITIES, CASES, DAY } from '../limits.js';
import type { Activity, Instance } from '../types.js';

const MOST = ACTIVITIES.contestMax;
const HALF = DAY / 2;

function instanceOf(random: Random, sides: Activity[][]): Instance {
  return { carers: [{ activities: random.shuffle(sides[0]) }, { activities: random.shuffle(sides[1]) }] };
}

/** Lays activities out in the order of their `owners`; each carer is away for `loads[carer]` units of `unit` minutes. */
function layOut(random: Random, owners: readonly number[], loads: readonly number[], unit = 1): Instance {
  const lengths = loads.map((load, carer) => {
    const count = owners.filter((owner) => owner === carer).length;
    return random.split(load - count, count).map((extra) => 1 + extra);
  });
  const busy = lengths.flat().reduce((sum, length) => sum + length, 0);
  const [before, after] = [random.chance(0.2) ? [0] : [], random.chance(0.2) ? [0] : []];
  const freeGaps = owners.length + 1 - before.length - after.length;
  const gaps = [...before, ...random.split(DAY / unit - busy, freeGaps), ...after];
  const sides: Activity[][] = [[], []];
  let now = 0;
  for (const [index, owner] of owners.entries()) {
    const start = now + gaps[index];
    now = start + lengths[owner][sides[owner].length];
    sides[owner].push({ start: start * unit, end: now * unit });
  }
  return instanceOf(random, sides);
}

function mixed(random: Random, counts: readonly number[], unit = 1): Instance {
  const owners = counts.flatMap((count, carer) => times(count, () => carer));
  if (random.chance(0.7)) random.shuffle(owners);
  const half = HALF / unit;
  const loads = counts.map((count) => random.pick([count, half, random.int(count, half), random.int(count, half)]));
  return layOut(random, owners, loads, unit);
}

/** From 1 to `most` activities, shared out at random. */
function fewCounts(random: Random, most: number): number[] {
  return random.split(random.int(1, most), 2);
}

/** Two activities of one carer whose span is the other's share, give or take a minute. */
function exactFit(random: Random): Instance {
  const start = random.int(0, HALF - 1);
  const end = start + HALF + random.pick([0, 0, 1]);
  const pair = [
    { start, end: start + random.int(1, 300) },
    { start: end - random.int(1, 300), end },
  ];
  return instanceOf(random, random.shuffle([pair, []]));
}

/** Four activities of one carer, with time to bridge either the first gap between them or the two after it. */
function gapOrder(random: Random): Instance {
  const long = random.int(200, 400);
  const gaps = [long, random.int(long >> 2, long >> 1), random.int(long >> 2, long >> 1), 0];
  const lengths = random.split(HALF - long - 4, 4).map((extra) => 1 + extra);
  let now = random.int(0, 200);
  const activities = lengths.map((length, index) => {
    const start = now;
    now += length + gaps[index];
    return { start, end: start + length };
  });
  return instanceOf(random, random.shuffle([activities, []]));
}

function blocks(random: Random): Instance {
  const run = random.pick([10, 20, 50, 100]);
  const owners = times(2 * MOST, (index) => Math.floor(index / run) % 2);
  return layOut(random, owners, random.shuffle([random.int(450, 715), random.int(100, 250)]));
}

function sparse(random: Random): Instance {
  const narrow = random.int(MOST, 300);
  const shift = random.int(0, DAY - 1);
  const sides = [random.distinct(MOST, 0, narrow - 1), random.distinct(MOST, narrow, DAY - 1)].map((minutes) =>
    minutes.map((minute) => ({ start: (minute + shift) % DAY, end: ((minute + shift) % DAY) + 1 })),
  );
  return instanceOf(random, random.shuffle(sides));
}

function tight(random: Random): Instance {
  const owners = random.shuffle(times(2 * MOST, (index) => index % 2));
  return layOut(random, owners, random.shuffle([360 - random.pick([0, 0, 1, 2, 5]), random.int(200, 360)]), 2);
}

function fullFile(make: (random: Random) => Instance): (random: Random) => Instance[] {
  return (random) => times(CASES.contestMax, () => make(random));
}

export const kinds: readonly Kind<Instance>[] = [
  {
    name: 'tiny',
    tier: 'tiny',
    purpose: 'a few activities, some touching each other or midnight',
    make: (random) => times(random.int(1, 3), () => mixed(random, fewCounts(random, 6), random.pick([1, 30, 60, 120]))),
  },
  {
    name: 'exact-fit',
    tier: 'tiny',
    purpose: 'a gap that fills a share exactly, or misses by one minute',
    make: (random) => [exactFit(random)],
  },
  {
    name: 'gap-order',
    tier: 'tiny',
    purpose: 'a long gap that comes first, and would use up the time for two short ones',
    make: (random) => [gapOrder(random)],
  },
  {
    name: 'small-set',
    tier: 'middle',
    purpose: "Code Jam's small set: 100 cases of one or two activities",
    make: fullFile((random) => mixed(random, fewCounts(random, 2), random.pick([1, 60, 180]))),
  },
  {
    name: 'middle',
    tier: 'middle',
    purpose: 'many gaps that compete for a share, so that their order matters',
    make: (random) => times(20, () => mixed(random, fewCounts(random, 40), random.pick([1, 5, 10]))),
  },
  {
    name: 'max-random',
    tier: 'worst',
    purpose: 'the most cases and activities',
    make: fullFile((random) => mixed(random, [MOST, MOST])),
  },
  {
    name: 'max-blocks',
    tier: 'worst',
    purpose: 'long runs of one carer, who is short of time',
    make: fullFile(blocks),
  },
  { name: 'max-sparse', tier: 'worst', purpose: 'one-minute activities: the most free time', make: fullFile(sparse) },
  { name: 'max-tight', tier: 'worst', purpose: 'shares nearly used up, and many equal gaps', make: fullFile(tight) },
  {
    name: 'tenfold',
    tier: 'tenfold',
    purpose: 'ten times as many cases',
    make: (random) => times(10 * CASES.contestMax, () => mixed(random, [MOST, MOST])),
  },
];
