// One block's knapsack. The block must cover a demand for energy. It may pay for energy directly, at 1 a unit, or buy
// offers: a child that fires first sends `units` of energy, and costs `price` more than it would after the block.
//
// Offers are of only ten sorts, so they are counted, not listed. Take them by rising price per unit for as long as they
// fit the demand. Some optimum differs from that greedy choice by at most `SWAP_UNITS` each way, so a small exact
// knapsack over the offers on either side of the greedy's stop settles it, in a time that no count changes.
import { OUTPUT } from './limits.js';

const MOST_UNITS = OUTPUT.max;

/**
 * In the optimum nearest to the greedy choice, fewer than `MOST_UNITS` offers are dropped or fewer are added: else a
 * group of each would have equal units, and swapping those back costs no more. The sides differ by at most
 * 2 (`MOST_UNITS` - 1) units, since both choices end within `MOST_UNITS` - 1 of the demand.
 */
const SWAP_UNITS = (MOST_UNITS - 1) * (MOST_UNITS + 2);

interface Sort {
  readonly units: number;
  readonly price: number;
}

/** The offers that are neither free nor as dear as paying directly, the cheapest per unit first. */
const SORTS = listSorts();

function listSorts(): Sort[] {
  const sorts: Sort[] = [];
  for (let units = 2; units <= MOST_UNITS; units++) {
    for (let price = 1; price < units; price++) sorts.push({ units, price });
  }
  return sorts.sort((a, b) => a.price * b.units - b.price * a.units);
}

/** Where the counts of a sort are kept. */
function slotOf(units: number, price: number): number {
  return units * MOST_UNITS + price;
}

const SLOTS = slotOf(MOST_UNITS + 1, 0);
// Each sort has at most `SWAP_UNITS` in doubt on each side of the greedy's stop, in offers of at least 2 units.
const MOST_DOUBTFUL = SORTS.length * SWAP_UNITS;
const ROW = (SORTS.length + 1) * SWAP_UNITS;

/** Serves one block after another, so that its tables are made once. */
export class Market {
  private readonly offered = new Int32Array(SLOTS);
  private readonly bought = new Int32Array(SLOTS);
  private readonly doubtful: Sort[] = [];
  /** The least cost of each demand, with the doubtful offers seen so far. */
  private readonly costs = new Int32Array(ROW);
  /** For each doubtful offer, a row that says for which demands it lowered the cost. */
  private readonly helped = new Uint8Array(MOST_DOUBTFUL * ROW);

  clear(): void {
    this.offered.fill(0);
  }

  /** Needs 0 < `price` < `units`. */
  offer(units: number, price: number): void {
    this.offered[slotOf(units, price)]++;
  }

  /** Chooses the offers that cover a demand at the least cost, and gives that cost. */
  cover(demand: number): number {
    this.bought.fill(0);
    if (demand <= 0) return 0;
    if (this.buyGreedily(demand) < demand) this.reconsider(demand);
    let cost = 0;
    for (const { units, price } of SORTS) cost += price * this.bought[slotOf(units, price)];
    return cost + Math.max(0, demand - unitsIn(this.bought));
  }

  /** Hands out one of the offers that `cover` chose, if one of this sort is left. */
  collect(units: number, price: number): boolean {
    return this.bought[slotOf(units, price)]-- > 0;
  }

  /** Stops at the first offer that does not fit. Gives the units bought, or the demand if nothing is left to buy. */
  private buyGreedily(demand: number): number {
    let covered = 0;
    for (const { units, price } of SORTS) {
      const slot = slotOf(units, price);
      this.bought[slot] = Math.min(this.offered[slot], Math.floor((demand - covered) / units));
      covered += units * this.bought[slot];
      if (this.bought[slot] < this.offered[slot]) return covered;
    }
    return demand;
  }

  /** Hands back the offers near the greedy's stop, and buys again among them and their unbought neighbours, exactly. */
  private reconsider(demand: number): void {
    const { offered, bought, doubtful } = this;
    doubtful.length = 0;
    for (const sort of SORTS) {
      const slot = slotOf(sort.units, sort.price);
      const reach = Math.floor(SWAP_UNITS / sort.units);
      const last = Math.min(offered[slot], bought[slot] + reach);
      bought[slot] = Math.max(0, bought[slot] - reach);
      for (let copy = bought[slot]; copy < last; copy++) doubtful.push(sort);
    }
    let open = demand - unitsIn(bought);
    for (let wanted = 0; wanted <= open; wanted++) this.costs[wanted] = wanted;
    for (let row = 0; row < doubtful.length; row++) this.weigh(row, open);
    for (let row = doubtful.length - 1; row >= 0 && open > 0; row--) {
      if (this.helped[row * ROW + open] === 0) continue;
      const { units, price } = doubtful[row];
      bought[slotOf(units, price)]++;
      open -= units;
    }
  }

  private weigh(row: number, open: number): void {
    const { costs, helped } = this;
    const { units, price } = this.doubtful[row];
    for (let wanted = open; wanted > 0; wanted--) {
      const cost = price + (wanted > units ? costs[wanted - units] : 0);
      const helps = cost < costs[wanted];
      helped[row * ROW + wanted] = helps ? 1 : 0;
      if (helps) costs[wanted] = cost;
    }
  }
}

function unitsIn(counts: Int32Array): number {
  let total = 0;
  for (const { units, price } of SORTS) total += units * counts[slotOf(units, price)];
  return total;
}
