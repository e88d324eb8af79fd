import { lowerValues, withLowerField, withoutRuns, withSmallerItem } from '../../../structures/shrinking.js';
import { times } from '../../common/testing.js';
import { toModel } from '../formats/json.js';
import type { Tree } from '../model.js';
import type { Block, Instance, Link } from '../types.js';

const FLOORS = { threshold: 1, output: 0 };

export function* shrink(instance: Instance): Generator<Instance> {
  const { blocks, links } = instance;
  const { tree } = toModel(instance);
  // Runs of this order are mostly whole subtrees or stretches of a path.
  for (const kept of withoutRuns(Array.from(tree.leavesFirst), 1)) {
    yield keepOnly(instance, tree, kept, false);
    yield keepOnly(instance, tree, kept, true);
  }
  for (const field of ['threshold', 'output'] as const) {
    const highest = blocks.reduce((most, block) => Math.max(most, block[field]), 0);
    for (const cap of lowerValues(highest, FLOORS[field])) {
      yield { blocks: blocks.map((block) => ({ ...block, [field]: Math.min(block[field], cap) })), links };
    }
  }
  for (const lower of withSmallerItem(blocks, (block) => withLowerField(block, FLOORS))) yield { blocks: lower, links };
  for (const [one, other] of links) {
    yield* withWeakerSender(instance, one, other);
    yield* withWeakerSender(instance, other, one);
  }
}

/**
 * The tree on some of its blocks, each linked to its nearest kept ancestor. With `credit`, a kept block's threshold is
 * lowered by the outputs of its dropped neighbours, so that its remaining choices stay as tight as they were.
 */
function keepOnly({ blocks, links }: Instance, tree: Tree, kept: readonly number[], credit: boolean): Instance {
  const survivors = kept.toSorted((a, b) => a - b);
  const renumbered = new Map(survivors.map((block, index) => [block, index]));
  const thresholds = blocks.map(({ threshold }) => threshold);
  for (const [one, other] of credit ? links : []) {
    if (!renumbered.has(one)) thresholds[other] -= blocks[one].output;
    if (!renumbered.has(other)) thresholds[one] -= blocks[other].output;
  }
  // Blocks with no kept ancestor hang from the highest kept block.
  const highest = renumbered.get(kept[kept.length - 1]) ?? 0;
  const anchors = times(blocks.length, () => highest);
  const keptLinks: Link[] = [];
  for (const block of tree.leavesFirst.toReversed()) {
    const above = anchors[tree.parents[block]];
    anchors[block] = renumbered.get(block) ?? above;
    if (anchors[block] !== above) keptLinks.push([above, anchors[block]]);
  }
  return {
    blocks: survivors.map((block): Block => ({ ...blocks[block], threshold: Math.max(1, thresholds[block]) })),
    links: keptLinks,
  };
}

/** One unit less sent and one unit less needed, which often keeps a fault that either change alone would hide. */
function* withWeakerSender({ blocks, links }: Instance, sender: number, receiver: number): Generator<Instance> {
  if (blocks[sender].output === 0 || blocks[receiver].threshold <= 1) return;
  const weaker = blocks
    .with(sender, { ...blocks[sender], output: blocks[sender].output - 1 })
    .with(receiver, { ...blocks[receiver], threshold: blocks[receiver].threshold - 1 });
  yield { blocks: weaker, links };
}
