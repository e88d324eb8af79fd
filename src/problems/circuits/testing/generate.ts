import type { Random } from '../../../structures/random.js';
import type { Tier } from '../../../testable.js';
import type { Kind } from '../../common/testing.js';
import { SIZE } from '../limits.js';
import type { Instance } from '../types.js';
import {
  cover,
  exactShares,
  feeders,
  free,
  type ListShape,
  listed,
  longLists,
  ownColumn,
  pairCover,
  small,
  squeezed,
  unobstructed,
} from './families.js';
import { type ChipParts, instanceOf } from './hidden-plan.js';
import { SMALL_SIZE } from './subtasks.js';

const MOST = SIZE.contestMax;
const SHAPES: readonly ListShape[] = ['none', 'own', 'disjoint', 'overlapping', 'overlapping'];

function kind(name: string, tier: Tier, purpose: string, partsOf: (random: Random) => ChipParts): Kind<Instance> {
  return { name, tier, purpose, make: (random) => [instanceOf(partsOf(random))] };
}

function overlapping(random: Random, size: number): ChipParts {
  return random.chance(0.5) ? feeders(random, size) : listed(random, size, random.pick([1, 4]), false);
}

export const kinds: readonly Kind<Instance>[] = [
  kind('tiny', 'tiny', 'up to 4 by 4, with lists of every shape and shares that fit exactly or are zero', (random) =>
    small(random, random.pick([1, 2, 3, 3, 3, 4, 4, 4]), random.pick(SHAPES)),
  ),
  kind('tiny-bare', 'tiny', 'no lists and no components yet: an empty list is no rule', (random) =>
    small(random, random.int(2, 5), 'none', 0),
  ),
  kind('tiny-overlap', 'tiny', 'columns that count for several rows at once', (random) =>
    small(random, random.int(3, 4), 'overlapping'),
  ),
  kind('tiny-cover', 'tiny', 'a hitting set, where half-filled slots would do better', pairCover),
  kind('tiny-squeezed', 'tiny', 'shares a little too small: often impossible, or only the empty chip', (random) =>
    squeezed(small(random, random.int(2, 4), random.pick(SHAPES))),
  ),
  kind('tiny-full', 'tiny', '4 by 4 with every slot usable, and lists of up to all columns', (random) =>
    unobstructed(random, longLists(small(random, SMALL_SIZE, random.pick(SHAPES)))),
  ),
  kind('bare', 'middle', 'no lists and no components yet', (random) => free(random, random.int(6, 20), 0)),
  kind('free', 'middle', 'no lists; legal totals with gaps between them, which defeat bisection', (random) =>
    free(random, random.int(6, 20), 0.2),
  ),
  kind('identity', 'middle', 'each row lists the column of its own number', (random) =>
    ownColumn(random, random.int(6, 20)),
  ),
  kind('disjoint', 'middle', 'lists of several columns, none shared', (random) =>
    listed(random, random.int(6, 20), 3, true),
  ),
  kind('overlap', 'middle', 'lists that share columns', (random) => listed(random, random.int(6, 9), 3, false)),
  kind('exact-shares', 'middle', 'caps that come out one too low in floating point', exactShares),
  kind('max-free', 'worst', 'no lists; the bound on the total falls in many small steps', (random) =>
    free(random, MOST),
  ),
  kind('max-identity', 'worst', 'the largest chip where each row lists its own column', (random) =>
    ownColumn(random, MOST),
  ),
  kind('max-disjoint', 'worst', 'the largest chip with tight lists that share no column', (random) =>
    listed(random, MOST, 3, true),
  ),
  kind('max-overlap', 'worst', 'the largest chip with tight lists that overlap, which no flow solves', (random) =>
    overlapping(random, MOST),
  ),
  kind('max-cover', 'worst', 'a multi-cover whose linear relaxation is above the optimum', (random) =>
    cover(random, MOST),
  ),
  kind('max-bare', 'worst', 'the largest chip with no lists and no components yet', (random) => free(random, MOST, 0)),
  kind('max-open', 'worst', 'no lists, and every slot open: the largest flow', (random) =>
    unobstructed(random, free(random, MOST, 0)),
  ),
  kind('max-open-identity', 'worst', 'each row lists its own column, and every slot is usable', (random) =>
    unobstructed(random, ownColumn(random, MOST, 0.2)),
  ),
  kind('max-long-lists', 'worst', 'tight lists beside lists of all 40 columns', (random) =>
    longLists(listed(random, MOST, 3, true)),
  ),
  kind('beyond-overlap', 'beyond', 'overlapping lists on the largest chip that solve takes', (random) =>
    overlapping(random, SIZE.max),
  ),
  kind('beyond-cover', 'beyond', 'a multi-cover of 100 by 100, for searches under a time limit', (random) =>
    cover(random, 100),
  ),
];
