import { listChildren, NO_BLOCK, type Reactor } from '../model.js';
import type { Firing } from '../types.js';
import type { Pricing } from './pricing.js';

/** The order and the payments that reach the optimum. */
export function buildFirings(reactor: Reactor, pricing: Pricing): Firing[] {
  return fireInTurn(reactor, orderBlocks(reactor, pricing));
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
function fireInTurn({ thresholds, outputs, tree }: Reactor, order: Int32Array): Firing[] {
  const { firstChild, nextSibling } = listChildren(tree);
  const lacking = thresholds.slice();
  const firings: Firing[] = [];
  let spread = 0;
  const send = (energy: number, block: number): void => {
    if (lacking[block] <= 0) return;
    lacking[block] -= energy;
    if (lacking[block] <= 0) firings.push({ block, payment: 0 });
  };
  const runChainReaction = (): void => {
    for (; spread < firings.length; spread++) {
      const { block } = firings[spread];
      send(outputs[block], tree.parents[block]);
      for (let child = firstChild[block]; child !== NO_BLOCK; child = nextSibling[child]) send(outputs[block], child);
    }
  };
  for (const block of order) if (thresholds[block] === 0) firings.push({ block, payment: 0 });
  runChainReaction();
  for (const block of order) {
    if (lacking[block] <= 0) continue;
    firings.push({ block, payment: lacking[block] });
    lacking[block] = 0;
    runChainReaction();
  }
  return firings;
}
