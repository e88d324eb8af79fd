import type { Random } from '../../../structures/random.js';
import type { Tier } from '../../../testable.js';
import type { Kind } from '../../common/testing.js';
import { BLOCKS, CONTEST_STRONG_BLOCKS } from '../limits.js';
import type { Instance } from '../types.js';
import { subtasks } from './subtasks.js';
import { caterpillar, contested, knapsacks, type RootedTree, raised, ratioTrap, SHAPES, shuffled } from './trees.js';

const MOST = BLOCKS.contestMax;
const WEAK_OUTPUTS = [[1], [0, 1], [0, 1, 1]];
const ALL_OUTPUTS = [0, 1, 2, 3, 4, 5];
const STRONG_OUTPUTS = [ALL_OUTPUTS, ALL_OUTPUTS, [1, 2, 3, 4, 5], [2, 3, 4, 5], [0, 2, 5], [3, 4, 5]];

function anyShape(random: Random, count: number, outputs: readonly (readonly number[])[]): RootedTree {
  return contested(random, count, random.pick(Object.values(SHAPES)), random.pick(outputs));
}

function strong(random: Random, count: number): RootedTree {
  if (count > 3 && random.chance(0.4)) return knapsacks(random, count, random.int(1, Math.ceil(count / 6)));
  return anyShape(random, count, STRONG_OUTPUTS);
}

function kind(name: string, tier: Tier, purpose: string, tree: (random: Random) => RootedTree): Kind<Instance> {
  return { name, tier, purpose, make: (random) => shuffled(random, tree(random)) };
}

function chainReaction(random: Random): RootedTree {
  const tree = anyShape(random, random.int(3, 7), [[1]]);
  for (const block of tree.blocks) block.threshold = 1;
  return tree;
}

function surplus(random: Random): RootedTree {
  const weak = random.chance(0.4);
  const tree = anyShape(random, random.int(2, 7), [weak ? [0, 1, 1] : [0, 3, 4, 5]]);
  for (const block of tree.blocks) block.threshold = weak ? 1 : random.int(1, 4);
  return tree;
}

/** A star whose centre needs most of what its leaves can send: the largest knapsack that these outputs allow. */
function hungryStar(random: Random, count: number, outputs: readonly number[]): RootedTree {
  if (outputs.some((output) => output > 1)) return ratioTrap(random, count, 1);
  const tree = contested(random, count, SHAPES.star, outputs);
  const supply = tree.blocks.slice(1).reduce((sum, { output }) => sum + output, 0);
  tree.blocks[0] = { threshold: random.int(Math.ceil(0.8 * supply), supply), output: 1 };
  return tree;
}

interface Extreme {
  readonly shape: string;
  readonly breaks: string;
  tree(random: Random, count: number, outputs: readonly number[]): RootedTree;
}

const EXTREMES: readonly Extreme[] = [
  {
    shape: 'path',
    breaks: 'the deepest recursion, and one threshold near 10^9',
    tree: (random, count, outputs) => raised(contested(random, count, SHAPES.path, outputs), 1),
  },
  { shape: 'star', breaks: 'the largest knapsack, and the most neighbours', tree: hungryStar },
  {
    shape: 'caterpillar',
    breaks: 'deep and branching, with thresholds that add up to 10^9',
    tree: (random, count, outputs) => raised(contested(random, count, caterpillar, outputs), count >> 2),
  },
  {
    shape: 'random',
    breaks: 'the order matters at every block',
    tree: (random, count, outputs) => contested(random, count, SHAPES.random, outputs),
  },
];

/** Every shape at every subtask's limits, from block 1, where programs root the tree. */
const atLimits = subtasks.flatMap((subtask) => {
  const count = subtask.limit('blocks');
  const least = subtask.limit('zeroOutputs') === 0 ? 1 : 0;
  const outputs = ALL_OUTPUTS.slice(least, subtask.limit('output') + 1);
  return EXTREMES.map(
    (extreme): Kind<Instance> => ({
      name: `${subtask.name}-${extreme.shape}`,
      tier: count === MOST ? 'worst' : 'middle',
      purpose: `a ${extreme.shape} tree of ${count} blocks: ${extreme.breaks}`,
      make: (random) => shuffled(random, extreme.tree(random, count, outputs), true),
    }),
  );
});

/** `max-a-path`, `max-a-random` and `max-b-star` stand for these. */
const COVERED = new Set(['a-path', 'a-random', 'b-star']);

function atLimitsOf(tier: Tier): Kind<Instance>[] {
  return atLimits.filter((candidate) => candidate.tier === tier && !COVERED.has(candidate.name));
}

export const kinds: readonly Kind<Instance>[] = [
  kind('tiny', 'tiny', 'up to 8 blocks of any shape, a lone block and outputs of 0 included', (random) =>
    random.chance(0.25) ? anyShape(random, random.int(1, 8), WEAK_OUTPUTS) : strong(random, random.int(1, 8)),
  ),
  kind('chain-reaction', 'tiny', 'one payment fires everything, but only in the right order', chainReaction),
  kind('surplus', 'tiny', 'blocks that receive more than they need, which is lost', surplus),
  kind('ratio-trap', 'tiny', 'a hub where taking leaves by their price per unit fails', (random) =>
    ratioTrap(random, random.int(4, 7), 1),
  ),
  kind('huge', 'tiny', 'thresholds that add up to 10^9, above a careless "infinity"', (random) =>
    raised(strong(random, random.int(1, 7)), random.int(1, 2)),
  ),
  kind('a-ones', 'middle', 'type A with every output 1', (random) => anyShape(random, random.int(201, 1000), [[1]])),
  kind('a-200', 'middle', 'type A with 200 blocks', (random) => anyShape(random, 200, WEAK_OUTPUTS.slice(1))),
  kind('b-20', 'middle', 'type B with 20 blocks', (random) => strong(random, 20)),
  kind('b-200', 'middle', 'type B with 200 blocks', (random) => strong(random, 200)),
  kind('middle', 'middle', 'linked hubs, each with a knapsack that depends on the next', (random) =>
    knapsacks(random, random.int(201, 400), random.int(1, 20)),
  ),
  ...atLimitsOf('middle'),
  {
    name: 'max-a-path',
    tier: 'worst',
    purpose: 'a path of 100,000 blocks from block 1, which overflows a recursion',
    make: (random) => shuffled(random, contested(random, MOST, SHAPES.path, [0, 1, 1]), true),
  },
  kind('max-a-random', 'worst', 'a random tree of 100,000 blocks, with thresholds that add up to 10^9', (random) =>
    raised(contested(random, MOST, SHAPES.random, [0, 1]), 30_000),
  ),
  kind('max-a-hubs', 'worst', '100,000 blocks on a few hubs: too many for a knapsack', (random) =>
    contested(random, MOST, SHAPES.hubs, [0, 1, 1]),
  ),
  kind('max-b-star', 'worst', 'the largest knapsack, on which the best ratios fail', (random) =>
    ratioTrap(random, CONTEST_STRONG_BLOCKS, 1),
  ),
  kind('max-b-hubs', 'worst', '40 knapsacks, with thresholds that add up to 10^9', (random) =>
    raised(knapsacks(random, CONTEST_STRONG_BLOCKS, 40), 5),
  ),
  ...atLimitsOf('worst'),
  kind('beyond-star', 'beyond', "type A's size with type B's outputs, on three hubs", (random) =>
    ratioTrap(random, MOST, 3),
  ),
  kind('tenfold', 'tenfold', 'a million blocks with outputs up to 5, half a million deep', (random) =>
    contested(random, 10 * MOST, SHAPES.deep, ALL_OUTPUTS),
  ),
];
