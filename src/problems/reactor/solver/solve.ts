// The least energy, in O(n): pricing.ts finds it from the leaves up, and this file turns the prices into an order.
import { type FiringOrder, listChildren, NO_BLOCK, type Reactor, type Result } from '../model.js';
import { Pricing } from './pricing.js';

export function solve(reactor: Reactor): Result {
  const pricing = new Pricing(reactor);
  return { status: 'optimal', value: pricing.energy, plan: fireInTurn(reactor, orderBlocks(reactor, pricing)) };
}

/**
 * From the root down, a block knows whether it leads its parent, and so what it must buy from its children. Of the blocks
 * placed so far only the parent is linked to it, so it can go to the very front or the very back of the order.
 */
function orderBlocks({ outputs, tree: { parents, leavesFirst } }: Reactor, pricing: Pricing): Int32Array {
  const count = parents.length;
  const leads = pricing.prices.map((price) => (price === 0 ? 1 : 0));
  const line = new Int32Array(2 * count);
  let front = count;
  let back = count;
  for (let rank = count - 1; rank >= 0; rank--) {
    const block = leavesFirst[rank];
    if (leads[block]) line[--front] = block;
    else line[back++] = block;
    pricing.chooseOffers(block, leads[block] ? 0 : outputs[parents[block]], leads);
  }
  return line.subarray(front, back);
}

/** Plays an order, but fires each block as soon as it is charged. That block pays 0 either way, and only helps others. */
function fireInTurn({ thresholds, outputs, tree }: Reactor, order: Int32Array): FiringOrder {
  const { firstChild, nextSibling } = listChildren(tree);
  const lacking = thresholds.slice();
  const blocks = new Int32Array(order.length);
  const payments = new Int32Array(order.length);
  let fired = 0;
  let spread = 0;
  const send = (energy: number, block: number): void => {
    if (lacking[block] <= 0) return;
    lacking[block] -= energy;
    if (lacking[block] <= 0) blocks[fired++] = block;
  };
  const runChainReaction = (): void => {
    for (; spread < fired; spread++) {
      const block = blocks[spread];
      send(outputs[block], tree.parents[block]);
      for (let child = firstChild[block]; child !== NO_BLOCK; child = nextSibling[child]) send(outputs[block], child);
    }
  };
  for (let turn = 0; turn < order.length; turn++) if (thresholds[order[turn]] === 0) blocks[fired++] = order[turn];
  runChainReaction();
  for (let turn = 0; turn < order.length; turn++) {
    const block = order[turn];
    if (lacking[block] <= 0) continue;
    payments[fired] = lacking[block];
    blocks[fired++] = block;
    lacking[block] = 0;
    runChainReaction();
  }
  return { firings: { columns: { block: blocks, payment: payments } } };
}
