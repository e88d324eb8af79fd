import type { Random } from '../../../structures/random.js';
import type { Kind } from '../../common/testing.js';
import { times } from '../../common/testing.js';
import { MOVES, SCHOOL } from '../limits.js';
import type { Instance } from '../types.js';

const LONGEST = SCHOOL.contestMax;
const MOST_MOVES = MOVES.contestMax;

/** A road with a pothole wherever it is not safe. */
function paved(random: Random, school: number, safe: Iterable<number>, steps: readonly number[]): Instance {
  const isSafe = new Uint8Array(school + 1);
  for (const place of safe) isSafe[place] = 1;
  const potholes = span(1, school - 1).filter((place) => !isSafe[place]);
  return { school, potholes: random.shuffle(potholes), steps: random.shuffle([...steps]) };
}

function span(first: number, last: number): number[] {
  return times(last - first + 1, (index) => first + index);
}

/** A random walk that ends within `reach`, and then random safe places up to `safeCount`. */
function planted(random: Random, steps: readonly number[], reach: number, safeCount: number): Instance {
  const safe = new Set<number>();
  let school = 0;
  for (let step = random.pick(steps); safe.size < safeCount && school + step <= reach; step = random.pick(steps)) {
    school += step;
    safe.add(school);
  }
  const others = random.shuffle(span(1, school).filter((place) => !safe.has(place)));
  return paved(random, school, [...safe, ...others.slice(0, safeCount - safe.size)], steps);
}

function tiny(random: Random): Instance {
  const school = random.int(2, random.pick([6, 20, 40]));
  const longest = random.int(2, Math.min(school, random.pick([6, 12, 40])));
  return {
    school,
    potholes: random.distinct(random.int(0, Math.min(12, Math.floor(school / 2))), 1, school - 1),
    steps: random.distinct(random.int(2, Math.min(longest, 7)), 1, longest),
  };
}

/** The longest step fits only after the shortest, and taking the middle one first still reaches the school. */
function greedyTrap(random: Random): Instance {
  const shortest = random.int(1, 4);
  const middle = shortest + random.int(1, 4);
  const longest = 2 * middle - shortest;
  return { school: 2 * middle, potholes: [longest], steps: random.shuffle([shortest, middle, longest]) };
}

/** The two longest steps are forced, so that only the third or a later one tells walks apart. */
function lateTie(random: Random): Instance {
  const field = random.int(10, 20);
  const long = random.distinct(2, field + 1, 2 * field);
  const steps = [...long, ...random.distinct(random.int(3, 4), 1, 7)];
  return {
    school: long[0] + long[1] + field,
    potholes: random.distinct(random.int(0, 3), 1, field),
    steps: random.shuffle(steps),
  };
}

/** Even steps to an odd place, or potholes in a row as long as the longest step or one metre shorter. */
function blocked(random: Random): Instance {
  const steps = random.distinct(random.int(2, 3), 1, 6);
  if (random.chance(0.3))
    return { school: 2 * random.int(6, 15) + 1, potholes: [], steps: steps.map((length) => 2 * length) };
  const start = random.int(1, 10);
  const end = start + Math.max(...steps) - random.int(1, 2);
  return { school: end + random.int(6, 12), potholes: random.shuffle(span(start, end)), steps };
}

function middle(random: Random): Instance {
  const count = random.pick([2, 3, 5, 10, 40, 100]);
  const steps = random.distinct(count, 1, count * random.pick([1, 2, 5]) + 1);
  const reach = random.int(1000, 2900);
  return planted(random, steps, reach, random.int(Math.ceil(reach / 10), reach));
}

/** An open road with a walk of more than 2^16 equal steps. Past that many, a 16-bit count prefers the shorter step. */
function manySteps(random: Random): Instance {
  return { school: 2 * random.int(2 ** 16 + 1, MOST_MOVES / 4), potholes: [], steps: [1, 2] };
}

/** An open field that is crossed by small steps and left by one huge step, so that all counts start alike. */
function ties(random: Random, longest: number, half: number): Instance {
  const field = Math.floor(longest / (2 * half)) - 1;
  const spread = Math.floor(1.1 * half);
  const huge = random.distinct(half, field - spread, field).map((place) => longest - place);
  return paved(random, longest, span(1, field), [...random.distinct(half, 1, spread), ...huge]);
}

/** A forced chain of 200 different long steps, then an open field for 200 short ones. */
function distinct(random: Random): Instance {
  const chain = random.distinct(200, 1200, 1699);
  let place = 0;
  const landings = chain.map((length) => (place += length));
  const school = place + MOST_MOVES / 400 - chain.length;
  return paved(random, school, [...landings, ...span(place, school)], [...chain, ...random.distinct(200, 1, 220)]);
}

/** Two safe places before the school, and as many lengths as that allows. */
function mostInput(random: Random): Instance {
  const [near, far] = random.distinct(2, 1, LONGEST - 1).sort((a, b) => a - b);
  const steps = new Set([near, far - near, LONGEST - far, far, LONGEST - near]);
  while (steps.size < MOST_MOVES / 3) steps.add(random.int(1, LONGEST - 1));
  return paved(random, LONGEST, [near, far], [...steps]);
}

function kind(
  name: string,
  tier: Kind<Instance>['tier'],
  purpose: string,
  make: (random: Random) => Instance,
): Kind<Instance> {
  return { name, tier, purpose, make: (random) => [make(random)] };
}

export const kinds: readonly Kind<Instance>[] = [
  kind('tiny', 'tiny', 'a short road, with or without potholes and a walk', tiny),
  kind('greedy-trap', 'tiny', 'taking the longest step that still leads to school is wrong', greedyTrap),
  kind('late-tie', 'tiny', 'walks that differ only from the third longest step on', lateTie),
  kind('blocked', 'tiny', 'no walk, or a row of potholes that only the longest step just clears', blocked),
  kind('middle', 'middle', 'up to 100 lengths and many rival walks', middle),
  kind('many-steps', 'middle', 'a count past 16 bits, and a walk too long for deep recursion', manySteps),
  kind('max-long', 'worst', 'two lengths, and a walk of over 100,000 steps', (random) =>
    planted(random, [2, 3], LONGEST, MOST_MOVES / 2),
  ),
  kind('max-random', 'worst', 'twelve lengths whose counts all matter', (random) =>
    planted(random, random.distinct(12, 10, 59), LONGEST / 2, MOST_MOVES / 12),
  ),
  kind('max-ties', 'worst', 'walks that agree on their first 200 counts', (random) => ties(random, LONGEST, 200)),
  kind('max-distinct', 'worst', 'walks that take 200 different lengths', distinct),
  kind('max-input', 'worst', '100,000 lengths and hardly a safe place: much to read', mostInput),
  kind('max-lengths', 'worst', 'every length, and a pothole at every place: the longest lists', (random) =>
    paved(random, LONGEST, [], span(1, LONGEST)),
  ),
  kind('tenfold', 'tenfold', 'as max-ties, with ten times the road and the moves', (random) =>
    ties(random, 10 * LONGEST, 632),
  ),
];
