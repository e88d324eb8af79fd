import type { Random } from '../../../structures/random.js';
import type { Kind } from '../../common/testing.js';
import { times } from '../../common/testing.js';
import { BUDGET, CASES, EFFECT, MOST_ANSWER, READING } from '../limits.js';
import type { Instance, Street } from '../types.js';
import { HIGHEST_K, LOW_K, MOST_ITEMS, SMALL_ITEMS } from './subtasks.js';

interface Size {
  readonly crossings: number;
  readonly streets: number;
  readonly maxStreets: number;
}

/** As many streets as a case's share of the budget leaves. */
function filling(crossings: number, maxStreets: number, budget = BUDGET): Size {
  return { crossings, streets: (budget >> maxStreets) - crossings, maxStreets };
}

/** The highest reading that keeps every answer within the contest's bound. */
function topReading({ maxStreets }: Size): number {
  return Math.min(READING.contestMax, Math.floor(MOST_ANSWER / (2 * maxStreets)));
}

/** A street between two of the first `crossings` crossings. */
function anyStreet(random: Random, crossings: number, effect: number): Street {
  const from = random.int(0, crossings - 1);
  return { from, to: (from + random.int(1, crossings - 1)) % crossings, effect };
}

/** Hides the order in which a city was built. */
function scrambled(random: Random, { readings, streets, maxStreets }: Instance): Instance {
  const label = random.permutation(readings.length);
  const relabelled = readings.slice();
  for (const [crossing, reading] of readings.entries()) relabelled[label[crossing]] = reading;
  const turned = streets.map(({ from, to, effect }) =>
    random.chance(0.5) ? { from: label[from], to: label[to], effect } : { from: label[to], to: label[from], effect },
  );
  return { readings: relabelled, streets: random.shuffle(turned), maxStreets };
}

function uniform(random: Random, size: Size, top = topReading(size), dearest = top): Instance {
  return {
    readings: times(size.crossings, () => random.int(0, top)),
    streets: times(size.streets, () => anyStreet(random, size.crossings, random.int(0, dearest))),
    maxStreets: size.maxStreets,
  };
}

function tiny(random: Random): Instance {
  const size = {
    crossings: random.int(2, 7),
    streets: random.int(1, 6),
    maxStreets: random.pick([1, 2, 2, 3, 3, 4, 7]),
  };
  const top = random.pick([1, 3, 10, 10, 100, READING.contestMax]);
  return uniform(random, size, top, Math.min(READING.contestMax, random.pick([0, top >> 1, top, 2 * top])));
}

/** Every street meets one of two centres. */
function stars(random: Random): Instance {
  const leaves = random.int(3, 5);
  const streets = times(leaves + 1, (leaf) => ({
    from: random.int(0, 1),
    to: 2 + (leaf % leaves),
    effect: random.int(0, 6),
  }));
  return scrambled(random, {
    readings: times(2 + leaves, () => random.int(2, 12)),
    streets,
    maxStreets: random.int(2, 5),
  });
}

/** Copies of one rich street crowd out the street that is needed beside it. */
function parallel(random: Random): Instance {
  const readings = [random.int(10, 20), random.int(10, 20), random.int(1, 6), random.int(1, 6)];
  const copies = times(random.int(3, 5), () => anyStreet(random, 2, random.int(0, 3)));
  const others = [2, 3].map((to) => ({ from: random.int(0, to - 1), to, effect: random.int(0, 3) }));
  return scrambled(random, { readings, streets: [...copies, ...others], maxStreets: 2 });
}

/** Nearly equal weights. The first `core` crossings form cheap triangles and pentagons, joined by dearer streets. */
function oddCycles(random: Random, size: Size, core: number, top = topReading(size)): Instance {
  const unit = Math.floor(top / 100);
  const readings = times(
    size.crossings,
    (crossing) => top - random.int(0, unit) - (crossing < core ? 0 : random.int(0, 6 * unit)),
  );
  const streets: Street[] = [];
  for (let start = 0, length = 0; start + 3 <= core; start += length) {
    length = start + 5 <= core ? random.pick([3, 3, 5]) : 3;
    for (let step = 0; step < length; step++) {
      streets.push({ from: start + step, to: start + ((step + 1) % length), effect: random.int(0, 2 * unit) });
    }
  }
  while (streets.length < size.streets) {
    streets.push(anyStreet(random, random.chance(1 / 3) ? core : size.crossings, random.int(2 * unit, 12 * unit)));
  }
  return scrambled(random, { readings, streets: streets.slice(0, size.streets), maxStreets: size.maxStreets });
}

/** Fewer than K rich hubs own nearly all the best streets, with many copies towards a few rich neighbours. */
function hubs(random: Random, size: Size): Instance {
  const share = (parts: number): number => Math.floor(topReading(size) / parts);
  const hubCount = Math.max(1, size.maxStreets - 1);
  const rich = hubCount + Math.max(1, hubCount - 1);
  const readings = times(size.crossings, (crossing) =>
    crossing < rich ? share(crossing < hubCount ? 1 : 2) - random.int(0, share(50)) : random.int(share(4), share(3)),
  );
  const streets = times(size.streets, () => {
    const roll = random.fraction();
    const { from, to, effect } = anyStreet(random, size.crossings - rich, random.int(0, share(20)));
    return {
      from: roll < 0.8 ? random.int(0, hubCount - 1) : rich + from,
      to: roll < 0.2 ? random.int(hubCount, rich - 1) : rich + to,
      effect,
    };
  });
  return scrambled(random, { readings, streets, maxStreets: size.maxStreets });
}

/** The highest readings, K free streets that share no crossing, and others at the highest effect: the highest answer. */
function richest(random: Random, size: Size): Instance {
  const streets = times(size.streets, (street) =>
    street < size.maxStreets
      ? { from: 2 * street, to: 2 * street + 1, effect: 0 }
      : anyStreet(random, size.crossings, EFFECT.contestMax),
  );
  const readings = times(size.crossings, () => READING.contestMax);
  return scrambled(random, { readings, streets, maxStreets: size.maxStreets });
}

/** One path of nearly equal weights, on which the best streets alternate. */
function path(random: Random, crossings: number, maxStreets: number): Instance {
  const top = READING.contestMax;
  const readings = times(crossings, () => top - random.int(0, top / 100));
  const streets = times(crossings - 1, (from) => ({ from, to: from + 1, effect: random.int(0, top / 100) }));
  return scrambled(random, { readings, streets, maxStreets });
}

/** Five cases that use up both the budget and the items of the subtask small, to the last. */
function highestK(random: Random): Instance[] {
  return random.shuffle([
    uniform(random, { crossings: 2, streets: 1, maxStreets: HIGHEST_K }),
    richest(random, { crossings: 20, streets: 10, maxStreets: 10 }),
    richest(random, { crossings: 30, streets: 47, maxStreets: 6 }),
    hubs(random, { crossings: 200, streets: 490, maxStreets: 7 }),
    oddCycles(random, { crossings: 200, streets: 500, maxStreets: 7 }, 15),
  ]);
}

/** Five shapes that share the budget. */
function lowK(random: Random): Instance[] {
  const share = BUDGET / CASES.contestMax;
  return random.shuffle([
    richest(random, filling(100, LOW_K, share)),
    path(random, share >> (LOW_K + 1), LOW_K),
    hubs(random, filling(300, LOW_K - 1, share)),
    oddCycles(random, filling(500, LOW_K - 2, share), 15),
    uniform(random, filling(2000, LOW_K - 4, share)),
  ]);
}

/** All the items of the subtask small in one city. */
function fillingSmall(crossings: number, maxStreets: number): Size {
  return { crossings, streets: SMALL_ITEMS - crossings, maxStreets };
}

function middleFile(make: (random: Random, size: Size) => Instance): (random: Random) => Instance[] {
  return (random) =>
    times(CASES.contestMax, () => {
      const maxStreets = random.int(2, 7);
      const crossings = random.int(2 * maxStreets + 2, 60);
      return make(random, { crossings, streets: random.int(crossings >> 1, 150), maxStreets });
    });
}

export const kinds: readonly Kind<Instance>[] = [
  {
    name: 'tiny',
    tier: 'tiny',
    purpose: 'ties, zeros, the highest readings, streets that do not pay, and K above the number of streets',
    make: (random) => times(random.pick([1, 1, 1, 2]), () => tiny(random)),
  },
  { name: 'stars', tier: 'tiny', purpose: 'best streets that share a crossing', make: (random) => [stars(random)] },
  {
    name: 'parallel',
    tier: 'tiny',
    purpose: 'copies of the best street, which a kernel must merge',
    make: (random) => [parallel(random)],
  },
  {
    name: 'triangles',
    tier: 'tiny',
    purpose: 'odd cycles, where greedy choices and the bipartite relaxation fail',
    make: (random) => [oddCycles(random, { crossings: 6, streets: 7, maxStreets: 3 }, 6, 300)],
  },
  {
    name: 'middle',
    tier: 'middle',
    purpose: 'the subtask small: five random cities, some full of ties',
    make: middleFile((random, size) => uniform(random, size, random.pick([6, topReading(size)]))),
  },
  {
    name: 'odd-cycles',
    tier: 'middle',
    purpose: 'nearly equal weights on triangles and pentagons',
    make: middleFile((random, size) => oddCycles(random, size, 2 * size.maxStreets + random.int(0, 2))),
  },
  { name: 'hubs', tier: 'middle', purpose: 'a kernel that has no cap on degrees', make: middleFile(hubs) },
  {
    name: 'high-answer',
    tier: 'middle',
    purpose: 'an answer near 2 * 10^9, whose double passes 32 bits',
    make: (random) => [oddCycles(random, { crossings: 22, streets: 30, maxStreets: 10 }, 21)],
  },
  {
    name: 'small-hubs',
    tier: 'middle',
    purpose: 'the largest city of the subtask small, on a few hubs',
    make: (random) => [hubs(random, fillingSmall(500, 4))],
  },
  {
    name: 'small-crossings',
    tier: 'middle',
    purpose: 'the most crossings of the subtask small, and one street',
    make: (random) => [uniform(random, fillingSmall(SMALL_ITEMS - 1, 2))],
  },
  {
    name: 'small-streets',
    tier: 'middle',
    purpose: 'the most streets of the subtask small, all parallel',
    make: (random) => [uniform(random, fillingSmall(2, 2))],
  },
  {
    name: 'max-wide',
    tier: 'worst',
    purpose: 'the longest input, with K = 1',
    make: (random) => [uniform(random, filling(100_000, 1))],
  },
  {
    name: 'max-hubs',
    tier: 'worst',
    purpose: 'two hubs that own most of 100,000 streets',
    make: (random) => [hubs(random, filling(25_000, 3))],
  },
  {
    name: 'max-dense',
    tier: 'worst',
    purpose: 'the subtask low-k: K = 9 in a dense city',
    make: (random) => [oddCycles(random, filling(70, 9), 20)],
  },
  {
    name: 'max-deep',
    tier: 'worst',
    purpose: 'K = 13, and every one of the streets pays',
    make: (random) => [oddCycles(random, filling(32, 13), 27)],
  },
  {
    name: 'max-multi',
    tier: 'worst',
    purpose: 'five cases with K = 11',
    make: (random) => times(CASES.contestMax, () => oddCycles(random, filling(28, 11, BUDGET / CASES.contestMax), 23)),
  },
  {
    name: 'max-small',
    tier: 'worst',
    purpose: 'the largest city of the subtask small, with K = 9 and odd cycles',
    make: (random) => [oddCycles(random, fillingSmall(300, LOW_K), 20)],
  },
  {
    name: 'max-k',
    tier: 'worst',
    purpose: 'K = 18 in one case, and an answer of exactly 2 * 10^9 in another',
    make: highestK,
  },
  { name: 'max-low-k', tier: 'worst', purpose: 'five shapes with K up to 9 that share the budget', make: lowK },
  {
    name: 'max-crossings',
    tier: 'worst',
    purpose: 'the most crossings, and one street',
    make: (random) => [uniform(random, filling(MOST_ITEMS - 1, 1))],
  },
  {
    name: 'max-streets',
    tier: 'worst',
    purpose: 'the most streets, all parallel',
    make: (random) => [uniform(random, filling(2, 1))],
  },
  {
    name: 'beyond-k',
    tier: 'beyond',
    purpose: 'K = 200, where random colouring would need 2^200 trials',
    make: (random) => [oddCycles(random, { crossings: 2000, streets: 10_000, maxStreets: 200 }, 440)],
  },
  {
    name: 'tenfold',
    tier: 'tenfold',
    purpose: 'ten times the longest input, with K = 10',
    make: (random) => [uniform(random, { ...filling(1_000_000, 1, 10 * BUDGET), maxStreets: 10 })],
  },
];
