import type { Random } from '../../../structures/random.js';
import type { Kind } from '../../common/testing.js';
import { times as repeat } from '../../common/testing.js';
import { EMPLOYEES, TIME } from '../limits.js';
import type { FullInstance, Query } from '../types.js';

const MOST = EMPLOYEES.contestMax;
const SLOWEST = TIME.contestMax;

type Span = readonly [number, number];

function span(random: Random, min: number, max: number): Span {
  const [one, other] = [random.int(min, max), random.int(min, max)];
  return one < other ? [one, other] : [other, one];
}

function queryOf([firstEmployee, lastEmployee]: Span, [minTime, maxTime]: Span, cap: number): Required<Query> {
  return { firstEmployee, lastEmployee, minTime, maxTime, cap };
}

/** One quick employee, and the others on both sides of the time at which pairing starts to pay, and exactly on it. */
function aroundThreshold(random: Random, count: number): number[] {
  const gap = random.int(1, count);
  return random.shuffle(repeat(count, (index) => (index < 2 ? 1 + index * gap : 1 + gap + random.int(0, 2 * gap))));
}

function anyTimes(random: Random, count: number): number[] {
  if (random.chance(0.2)) return aroundThreshold(random, count);
  const time = random.pick([
    () => random.int(1, 4),
    () => random.int(1, 3 * count),
    () => random.int(1, SLOWEST),
    () => SLOWEST - random.int(0, count),
    () => random.int(1, 2 ** random.int(0, 29)),
  ]);
  return repeat(count, time);
}

/** Each bound is either wide open, or on or next to somebody's. */
function withMixedQueries(random: Random, times: number[], count: number): FullInstance[] {
  const nearATime = (): number => Math.min(SLOWEST, Math.max(1, random.pick(times) + random.pick([-1, 0, 0, 1])));
  const queries = repeat(count, () => {
    const openness = random.pick([0.3, 0.8, 0.9]);
    const opened = ([low, high]: Span, min: number, max: number): Span => [
      random.chance(openness) ? min : Math.min(low, high),
      random.chance(openness) ? max : Math.max(low, high),
    ];
    const range = opened(span(random, 0, times.length - 1), 0, times.length - 1);
    const pace = opened([nearATime(), nearATime()], 1, SLOWEST);
    return queryOf(range, pace, random.chance(0.5) ? times.length : random.int(1, times.length));
  });
  return [{ times, queries }];
}

function uniform(random: Random): FullInstance[] {
  const query = (): Required<Query> =>
    queryOf(span(random, 0, MOST - 1), span(random, 1, SLOWEST), random.int(1, MOST));
  return [{ times: repeat(MOST, () => random.int(1, SLOWEST)), queries: repeat(MOST, query) }];
}

function wide(random: Random, size: number): FullInstance[] {
  const query = (): Required<Query> => {
    const pace = [random.int(1, SLOWEST / 100), SLOWEST - random.int(0, SLOWEST / 100)] as const;
    return queryOf(span(random, 0, size - 1), pace, random.int(size - size / 10, size));
  };
  return [{ times: repeat(size, () => random.int(1, SLOWEST)), queries: repeat(size, query) }];
}

function full(random: Random): FullInstance[] {
  const quickest = SLOWEST - 1e7;
  const query = (): Required<Query> => {
    const range = [random.int(0, MOST / 20), MOST - 1 - random.int(0, MOST / 20)] as const;
    return queryOf(range, [quickest + random.int(0, 1e5), SLOWEST], random.int((17 * MOST) / 20, MOST));
  };
  return [{ times: repeat(MOST, () => random.int(quickest, SLOWEST)), queries: repeat(MOST, query) }];
}

function ties(random: Random): FullInstance[] {
  const values = random.distinct(20, 1, SLOWEST).sort((one, other) => one - other);
  const query = (): Required<Query> => {
    const range = span(random, 0, MOST - 1);
    const pace = [values[random.int(0, 4)], values[random.int(12, 19)]] as const;
    return queryOf(range, pace, random.int(1, range[1] - range[0] + 1));
  };
  return [{ times: repeat(MOST, () => random.pick(values)), queries: repeat(MOST, query) }];
}

/** Each query takes in exactly one of a few quick employees, if its range has any. */
function split(random: Random): FullInstance[] {
  const times = repeat(MOST, () => random.int(4e8, SLOWEST));
  const quick = random.distinct(60, 0, MOST - 1);
  for (const employee of quick) times[employee] = random.int(1, 3e8);
  const queries = repeat(MOST, () => {
    const [first, last] = span(random, 0, MOST - 1);
    const inRange = quick.filter((employee) => employee >= first && employee <= last);
    const minTime = inRange.reduce((slowest, employee) => Math.max(slowest, times[employee]), 1);
    return queryOf([first, last], [minTime, random.int(8e8, SLOWEST)], random.int(((last - first) >> 1) + 1, MOST));
  });
  return [{ times, queries }];
}

export const kinds: readonly Kind<FullInstance>[] = [
  {
    name: 'tiny',
    tier: 'tiny',
    purpose: 'a few employees, with bounds on and next to their times; queries that select nobody, one or two',
    make: (random) => withMixedQueries(random, anyTimes(random, random.int(1, 9)), random.int(1, 3)),
  },
  {
    name: 'threshold',
    tier: 'tiny',
    purpose: 'times around the one at which crossing in pairs starts to pay',
    make: (random) => withMixedQueries(random, aroundThreshold(random, random.int(5, 12)), 3),
  },
  {
    name: 'equal-times',
    tier: 'tiny',
    purpose: 'caps that cut through a run of equal times',
    make: (random) =>
      withMixedQueries(
        random,
        repeat(random.int(5, 12), () => random.pick([1, 2, 7, 7, 7])),
        3,
      ),
  },
  {
    name: 'past-32-bits',
    tier: 'tiny',
    purpose: 'a few employees, and totals past 32 bits',
    make: (random) =>
      withMixedQueries(
        random,
        repeat(random.int(6, 12), () => random.int(5e8, SLOWEST)),
        3,
      ),
  },
  {
    name: 'middle',
    tier: 'middle',
    purpose: 'hundreds of employees and queries, also in numbers next to a power of two',
    make: (random) => {
      const count = random.pick([random.int(200, 1500), 512, 1023, 1025]);
      return withMixedQueries(random, anyTimes(random, count), random.int(100, 400));
    },
  },
  { name: 'max-random', tier: 'worst', purpose: 'the most employees and queries, all uniform', make: uniform },
  {
    name: 'max-wide',
    tier: 'worst',
    purpose: 'scattered ranges of employees over nearly all times',
    make: (random) => wide(random, MOST),
  },
  { name: 'max-full', tier: 'worst', purpose: 'nearly everyone in every query: the largest totals', make: full },
  { name: 'max-ties', tier: 'worst', purpose: 'twenty distinct times, and caps that cut through them', make: ties },
  { name: 'max-split', tier: 'worst', purpose: 'one very quick employee, so that both tactics count', make: split },
  {
    name: 'tenfold',
    tier: 'tenfold',
    purpose: 'ten times the employees and queries of max-wide',
    make: (random) => wide(random, 10 * MOST),
  },
];
