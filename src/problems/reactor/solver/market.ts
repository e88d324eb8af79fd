// One block's knapsack. The block must cover a demand for energy. It may pay for energy directly, at 1 a unit, or buy
// offers: a child that fires first sends `units` of energy, and costs `price` more than it would after the block.
//
// Offers are of only ten sorts, so they are counted, not listed. Take them by rising price per unit for as long as they
// fit the demand. Some optimum differs from that greedy choice by at most `SWAP_UNITS` each way, so a small exact
// knapsack over the offers on either side of the greedy's stop settles it, in a time that no count changes.
import { OUTPUT } from '../limits.js';

const MOST_UNITS = OUTPUT.max;

/**
 * In the optimum nearest to the greedy choice, fewer than `MOST_UNITS` offers are dropped or fewer are added: else a
 * group of each would have equal units, and swapping those back costs no more. The sides differ by at most
 * 2 (`MOST_UNITS` - 1) units, since both choices end within `MOST_UNITS` - 1 of the demand.
 */
const SWAP_UNITS = (MOST_UNITS - 1) * (MOST_UNITS + 2);

/** The offers that are neither free nor as dear as paying directly, the cheapest per unit first. */
const SORTS = listSorts();
/** From the units and the price of an offer to its place in `SORTS`. */
const RANKS = Array.from({ length: MOST_UNITS + 1 }, (): number[] => []);
SORTS.forEach(({ units, price }, rank) => {
  RANKS[units][price] = rank;
});

function listSorts(): { units: number; price: number }[] {
  const sorts = [];
  for (let units = 2; units <= MOST_UNITS; units++) {
    for (let price = 1; price < units; price++) sorts.push({ units, price });
  }
  return sorts.sort((a, b) => a.price * b.units - b.price * a.units);
}

/** A swap leaves fewer units than this uncovered: the greedy's own shortfall and what is dropped. */
const ROW = MOST_UNITS + SWAP_UNITS;
/** Each sort may be added and dropped, in offers of at least 2 units. */
const MOST_MOVES = SORTS.length * SWAP_UNITS;

/** Serves one block after another, so that its tables are made once. */
export class Market {
  private readonly offered = new Int32Array(SORTS.length);
  private readonly bought = new Int32Array(SORTS.length);
  /** A move buys one more offer of a sort (sign 1) or hands one back (sign -1). */
  private readonly moveRanks = new Int32Array(MOST_MOVES);
  private readonly moveSigns = new Int32Array(MOST_MOVES);
  private moves = 0;
  /** The least further cost of each shortfall, with the moves weighed so far. */
  private readonly costs = new Int32Array(ROW);
  /** For each move, a row that says for which shortfalls it lowered the cost. */
  private readonly helped = new Uint8Array(MOST_MOVES * ROW);

  clear(): void {
    this.offered.fill(0);
  }

  /** Needs 0 < `price` < `units`. Negative `copies` withdraw offers. */
  offer(units: number, price: number, copies = 1): void {
    this.offered[RANKS[units][price]] += copies;
  }

  /** Chooses the offers that cover a demand at the least cost, and gives that cost. */
  cover(demand: number): number {
    const { offered, bought } = this;
    bought.fill(0);
    let shortfall = Math.max(0, demand);
    let cost = 0;
    for (let rank = 0; rank < SORTS.length && shortfall > 0; rank++) {
      const { units, price } = SORTS[rank];
      bought[rank] = Math.min(offered[rank], Math.floor(shortfall / units));
      shortfall -= units * bought[rank];
      cost += price * bought[rank];
      if (shortfall > 0 && bought[rank] < offered[rank]) return cost + this.swap(shortfall, Math.min(demand + 1, ROW));
    }
    return cost + shortfall;
  }

  /** Hands out one of the offers that `cover` chose, if one of this sort is left. */
  collect(units: number, price: number): boolean {
    return this.bought[RANKS[units][price]]-- > 0;
  }

  /** Makes the best swap, and gives what it and the units still missing cost. Every shortfall stays below `width`. */
  private swap(greedyShortfall: number, width: number): number {
    const { offered, bought, costs } = this;
    this.moves = 0;
    for (let shortfall = 0; shortfall < width; shortfall++) costs[shortfall] = shortfall;
    // Moves are made in the reverse of the order in which they are weighed, so dropping comes before adding.
    for (let rank = 0; rank < SORTS.length; rank++) this.weighCopies(rank, 1, offered[rank] - bought[rank], width);
    for (let rank = 0; rank < SORTS.length; rank++) this.weighCopies(rank, -1, bought[rank], width);
    let shortfall = greedyShortfall;
    for (let move = this.moves - 1; move >= 0 && shortfall > 0; move--) {
      if (this.helped[move * ROW + shortfall] === 0) continue;
      bought[this.moveRanks[move]] += this.moveSigns[move];
      shortfall -= this.moveSigns[move] * SORTS[this.moveRanks[move]].units;
    }
    return costs[greedyShortfall];
  }

  /** Once a copy helps nowhere, no later one can. */
  private weighCopies(rank: number, sign: number, copies: number, width: number): void {
    const { units, price } = SORTS[rank];
    for (let copy = 1; copy <= copies && copy * units <= SWAP_UNITS; copy++) {
      if (!this.weigh(sign * units, sign * price, width)) return;
      this.moveRanks[this.moves] = rank;
      this.moveSigns[this.moves++] = sign;
    }
  }

  /** One step of a 0/1 knapsack. It runs towards the entries that it reads, so that they do not hold this move yet. */
  private weigh(units: number, price: number, width: number): boolean {
    const { costs, helped } = this;
    const row = this.moves * ROW;
    const step = units > 0 ? -1 : 1;
    let useful = false;
    helped.fill(0, row, row + ROW);
    for (let shortfall = units > 0 ? width - 1 : 1; shortfall > 0 && shortfall - units < width; shortfall += step) {
      const cost = price + costs[shortfall > units ? shortfall - units : 0];
      if (cost >= costs[shortfall]) continue;
      costs[shortfall] = cost;
      helped[row + shortfall] = 1;
      useful = true;
    }
    return useful;
  }
}
