// Instances built from their answer, since random ones of full size break the statement's promise of a small X.
import type { Random } from '../../../structures/random.js';
import { times } from '../../common/testing.js';
import { LINEAR_COST, OUTPUT, PATHS, QUADRATIC_COST } from '../limits.js';
import type { Brewery, Instance, Path } from '../types.js';

/** `size` breweries and as many stores, which trade at one price: a little above `roughPrice`, over `denominator`. */
export interface Block {
  readonly size: number;
  readonly roughPrice: number;
  readonly denominator: number;
}

/** A brewery's costs, and what it offers at the block's price in parts of 1 / (2 * denominator) litres. */
interface Seller {
  readonly quadraticCost: number;
  readonly linearCost: number;
  readonly offer: number;
}

/**
 * Blocks, cheapest first. A block's wine fills its own stores exactly along a staircase of paths. The other paths
 * lead up to `reach` stores back, where the price is no higher, so they change nothing.
 */
export function planted(random: Random, blocks: readonly Block[], reach: number): Instance {
  const breweries: Brewery[] = [];
  const rooms: number[] = [];
  const paths: Path[] = [];
  const lastStores: number[] = [];
  for (const block of blocks) {
    const parts = 2 * block.denominator;
    const sellers = drawSellers(random, block);
    const litres = totalOffer(sellers) / parts;
    let store = rooms.length;
    for (let index = 0; index < block.size; index++) rooms.push(Math.floor((litres + index) / block.size));
    let free = rooms[store] * parts;
    for (const { quadraticCost, linearCost, offer } of sellers) {
      for (let left = offer; left > 0; ) {
        while (free === 0) free = rooms[++store] * parts;
        paths.push({ brewery: breweries.length, store });
        const moved = Math.min(left, free);
        [left, free] = [left - moved, free - moved];
      }
      breweries.push({ quadraticCost, linearCost, capacity: random.int(Math.ceil(offer / parts), OUTPUT.contestMax) });
      lastStores.push(store);
    }
  }
  const filled = withMorePaths(paths, PATHS.contestMax, () => {
    const brewery = random.int(0, breweries.length - 1);
    return { brewery, store: random.int(Math.max(0, lastStores[brewery] - reach), lastStores[brewery]) };
  });
  return { breweries, stores: rooms.map((capacity) => ({ capacity })), paths: filled };
}

/** Draws paths until there are `count` different ones. */
export function withMorePaths(paths: readonly Path[], count: number, draw: () => Path): Path[] {
  const byEnds = new Map(paths.map((path) => [`${path.brewery} ${path.store}`, path]));
  while (byEnds.size < count) {
    const path = draw();
    byEnds.set(`${path.brewery} ${path.store}`, path);
  }
  return [...byEnds.values()];
}

/** Sellers with different quadratic costs whose offers add up to whole litres. */
function drawSellers(random: Random, { size, roughPrice, denominator }: Block): Seller[] {
  for (;;) {
    const candidates = random.shuffle(
      sellersAt(random, roughPrice * denominator + random.int(1, 30 * denominator), denominator),
    );
    if (candidates.length <= size) continue;
    let total = totalOffer(candidates.slice(0, size));
    for (let swaps = 0; swaps < 40 * denominator; swaps++) {
      if (total % (2 * denominator) === 0) return candidates.slice(0, size);
      const [inside, outside] = [random.int(0, size - 1), random.int(size, candidates.length - 1)];
      total += candidates[outside].offer - candidates[inside].offer;
      [candidates[inside], candidates[outside]] = [candidates[outside], candidates[inside]];
    }
  }
}

/** For each quadratic cost, a linear one at which the offer is a whole number of parts, if there is one. */
function sellersAt(random: Random, numerator: number, denominator: number): Seller[] {
  const linearCosts = times(LINEAR_COST.contestMax + 1, (cost) => cost);
  return times(QUADRATIC_COST.contestMax, (index) => index + 1).flatMap((quadraticCost) => {
    const fitting = linearCosts.filter((cost) => (numerator - cost * denominator) % quadraticCost === 0);
    if (fitting.length === 0) return [];
    const linearCost = random.pick(fitting);
    const offer = (numerator - linearCost * denominator) / quadraticCost;
    return offer > 0 && offer <= 2 * denominator * OUTPUT.contestMax ? [{ quadraticCost, linearCost, offer }] : [];
  });
}

function totalOffer(sellers: readonly Seller[]): number {
  return sellers.reduce((sum, { offer }) => sum + offer, 0);
}
