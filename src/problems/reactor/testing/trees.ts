// The trees that the generated kinds are made of.
import type { Random } from '../../../structures/random.js';
import { times } from '../../common/testing.js';
import { CONTEST_TOTAL } from '../limits.js';
import type { Block, Instance, Link } from '../types.js';

/** A reactor before its blocks are renumbered. Every block but the first has an earlier one as its parent. */
export interface RootedTree {
  readonly parents: readonly number[];
  readonly blocks: Block[];
}

type Shape = (random: Random, block: number, hubs: number) => number;

/** Released kinds pick among these, so one more would change their bytes. */
export const SHAPES = {
  path: (_, block) => block - 1,
  star: () => 0,
  random: (random, block) => random.int(0, block - 1),
  deep: (random, block) => random.int(Math.max(0, block - 3), block - 1),
  hubs: (random, block, hubs) => random.int(0, Math.min(block, hubs) - 1),
  bushy: (random, block) => random.int(0, Math.floor((block - 1) / 8)),
} satisfies Record<string, Shape>;

/** A path of the even blocks, with one leaf on each. */
export const caterpillar: Shape = (_, block) => block - 2 + (block % 2);

/** Each threshold lies between 1 and just over all that the block could receive, so that the order matters. */
export function contested(random: Random, count: number, shape: Shape, outputs: readonly number[]): RootedTree {
  const hubs = random.int(2, 4);
  const parents = times(count, (block) => (block === 0 ? 0 : shape(random, block, hubs)));
  const blocks = times(count, () => ({ threshold: 1, output: random.pick(outputs) }));
  for (let block = 1; block < count; block++) {
    blocks[block].threshold += blocks[parents[block]].output;
    blocks[parents[block]].threshold += blocks[block].output;
  }
  for (const block of blocks) block.threshold = random.int(1, block.threshold);
  return { parents, blocks };
}

/** A chain of hubs whose leaves mostly send more than they need. A hub needs `leastPercent` or more of that. */
export function knapsacks(random: Random, count: number, hubs: number, leastPercent = 20): RootedTree {
  const parents = times(count, (block) => (block < hubs ? Math.max(0, block - 1) : random.int(0, hubs - 1)));
  const supplies = times(hubs, () => 0);
  const leaves = times(count - hubs, (leaf): Block => {
    const odd = random.chance(0.05);
    const output = odd ? random.int(0, 5) : random.pick([2, 3, 4, 5, 5]);
    const threshold = random.int(1, odd ? 7 : output - 1);
    if (threshold < output) supplies[parents[hubs + leaf]] += output;
    return { threshold, output };
  });
  const centres = supplies.map((supply) => ({
    threshold: Math.max(1, random.int(Math.floor((supply * leastPercent) / 100), supply)),
    output: random.pick([4, 5, 5]),
  }));
  return { parents, blocks: [...centres, ...leaves] };
}

/** Hubs that need nearly all of their leaves. At the first, taking leaves by their price per unit misses the optimum. */
export function ratioTrap(random: Random, count: number, hubs: number): RootedTree {
  const { parents, blocks } = knapsacks(random, count, hubs, 85);
  for (let hub = 0; hub < hubs; hub++) blocks[hub].output = 5;
  const leaves = times(count - hubs, (leaf) => hubs + leaf).filter((block) => parents[block] === 0);
  let cheapUnits = 0;
  let dearLeaves = 0;
  for (const [index, leaf] of leaves.entries()) {
    const sort = index < 2 ? index : random.int(0, 3);
    blocks[leaf] = sort === 0 ? { threshold: 2, output: 5 } : { threshold: 1, output: 2 + sort };
    if (sort === 0) dearLeaves++;
    else cheapUnits += blocks[leaf].output;
  }
  // The last two units come cheapest by giving up a leaf that sends 3 for one that sends 5.
  const dearTaken = random.int(Math.floor(((dearLeaves - 1) * 3) / 4), Math.floor(((dearLeaves - 1) * 9) / 10));
  blocks[0].threshold = cheapUnits + 5 * dearTaken + 2;
  return { parents, blocks };
}

/** Raises the last `count` blocks until the thresholds add up to the contest's limit. */
export function raised(tree: RootedTree, count: number): RootedTree {
  const spare = tree.blocks.reduce((left, { threshold }) => left - threshold, CONTEST_TOTAL);
  const chosen = tree.blocks.slice(-count);
  for (const block of chosen) block.threshold += Math.floor(spare / chosen.length);
  chosen[0].threshold += spare % chosen.length;
  return tree;
}

/** Shuffles the numbering and the links. `keepFirst` leaves the first block in place, where programs root the tree. */
export function shuffled(random: Random, { parents, blocks }: RootedTree, keepFirst = false): Instance[] {
  const numbers = random.permutation(blocks.length);
  if (keepFirst) {
    numbers[numbers.indexOf(0)] = numbers[0];
    numbers[0] = 0;
  }
  const renumbered = blocks.slice();
  for (const [block, number] of numbers.entries()) renumbered[number] = blocks[block];
  const links = times(blocks.length - 1, (link) =>
    random.shuffle<Link>([numbers[link + 1], numbers[parents[link + 1]]]),
  );
  return [{ blocks: renumbered, links: random.shuffle(links) }];
}
