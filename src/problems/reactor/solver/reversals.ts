// What it costs to insist on either end of a link firing first, for every link at once, in O(n).
//
// Pricing gives each block's price towards its parent. A second pass, from the root down, gives the parent's price
// towards that block, by opening the parent's market without it. Whichever end leads pays its price, and the rest of
// the total is the same either way.
import { OUTPUT } from '../limits.js';
import { listChildren, NO_BLOCK, type Reactor } from '../model.js';
import { Market } from './market.js';
import type { Pricing } from './pricing.js';

const UNKNOWN = -1;

/** For each block but the root: the least energy if it fires before its parent, less the least if it fires after. */
export function costsOfLeading({ thresholds, outputs, tree }: Reactor, { prices }: Pricing): Int8Array {
  const { parents, leavesFirst } = tree;
  const { firstChild, nextSibling } = listChildren(tree);
  const parentPrices = new Int8Array(parents.length);
  const market = new Market();
  /** Children with the same output and price leave the same market behind. */
  const priceWithout = new Int8Array((OUTPUT.max + 1) ** 2);
  let demand = 0;
  let offers = 0;
  const count = (units: number, price: number, copies: 1 | -1): void => {
    if (price === 0) demand -= copies * units;
    else if (price < units) {
      market.offer(units, price, copies);
      offers += copies;
    }
  };
  const cover = (wanted: number): number => (offers > 0 ? market.cover(wanted) : Math.max(0, wanted));

  for (let rank = parents.length - 1; rank >= 0; rank--) {
    const block = leavesFirst[rank];
    if (firstChild[block] === NO_BLOCK) continue;
    if (offers > 0) market.clear();
    offers = 0;
    demand = thresholds[block];
    if (parents[block] !== block) count(outputs[parents[block]], parentPrices[block], 1);
    for (let child = firstChild[block]; child !== NO_BLOCK; child = nextSibling[child]) {
      count(outputs[child], prices[child], 1);
      priceWithout[sortOf(outputs[child], prices[child])] = UNKNOWN;
    }
    for (let child = firstChild[block]; child !== NO_BLOCK; child = nextSibling[child]) {
      const sort = sortOf(outputs[child], prices[child]);
      if (priceWithout[sort] === UNKNOWN) {
        count(outputs[child], prices[child], -1);
        priceWithout[sort] = cover(demand) - cover(demand - outputs[child]);
        count(outputs[child], prices[child], 1);
      }
      parentPrices[child] = priceWithout[sort];
    }
  }
  return parentPrices.map((price, block) => (parents[block] === block ? 0 : prices[block] - price));
}

function sortOf(output: number, price: number): number {
  return output * (OUTPUT.max + 1) + price;
}
