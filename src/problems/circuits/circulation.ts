// The fullest chip under lists that share no column, as a cheapest circulation.
//
// A component is a unit of flow from its row to its column. A listed column passes its flow to the pool of the row that
// lists it, and that row is fed by its pool alone. Every other line, and what a pool has left, goes through one hub.
//
// The caps depend on the total, so they are set for a `ceiling` that no legal plan passes. The best flow under them
// is the next ceiling, until a flow reaches its own. Legality is not monotone in the total, so bisection would be wrong.
import { type CostNetwork, networkSimplex } from '../../engines/flow/network-simplex.js';
import type { ListRule } from './lists.js';
import { type Chip, type Filling, roomIn, sumOver } from './model.js';

/** Arc `row` feeds that row and arc `size + column` drains that column; the slots follow, and then the pools. */
export class Circulation {
  private readonly network: CostNetwork & { readonly lower: Float64Array };

  /** The `pooled` rules, which share no column, hold exactly. The rest of the `rules` only cap their rows. */
  constructor(
    private readonly chip: Chip,
    private readonly rules: readonly ListRule[],
    pooled: readonly ListRule[],
  ) {
    const { size } = chip;
    const hub = 2 * size;
    const arcs = 2 * size + chip.openSlots + pooled.length;
    const from = new Int32Array(arcs).fill(hub, 0, size);
    const to = new Int32Array(arcs).fill(hub);
    const capacity = new Float64Array(arcs).fill(1);
    const cost = new Float64Array(arcs).fill(-1, 2 * size, 2 * size + chip.openSlots);
    const supply = new Float64Array(hub + 1 + pooled.length);
    let arc = 2 * size;
    for (let line = 0; line < size; line++) {
      to[line] = line;
      from[size + line] = size + line;
      const open = chip.rows.open[line];
      from.fill(line, arc, arc + open.length);
      for (let index = 0; index < open.length; index++) to[arc++] = size + open[index];
    }
    pooled.forEach(({ row, columns, headStart }, index) => {
      const pool = hub + 1 + index;
      from[row] = pool;
      for (const column of columns) to[size + column] = pool;
      from[arc + index] = pool;
      capacity[arc + index] = size * size;
      supply[pool] = headStart;
      supply[hub] -= headStart;
    });
    this.network = { nodes: supply.length, from, to, capacity, cost, supply, lower: new Float64Array(arcs) };
  }

  /**
   * The fullest filling that keeps the shares and adds from `least` to `ceiling` components; it may add more where
   * that is legal too. With `promised`, each column gains at least that many, and the lists count on just those.
   */
  fullest(least: number, ceiling: number, promised?: Int32Array): Filling | undefined {
    const { network } = this;
    const { size } = this.chip;
    network.lower.set(promised ?? new Int32Array(size), size);
    const rowPrices = new Float64Array(2 * size).fill(1, 0, size);
    let bound = this.descend(ceiling, least, rowPrices, 0, promised);
    while (bound >= least) {
      const result = networkSimplex(network);
      if (result.status === 'infeasible') return undefined;
      if (-result.cost >= bound) return this.fillingOf(result.flow);
      const prices = this.linePrices(result.potentials);
      bound = this.descend(-result.cost, least, prices, -result.cost - this.worth(prices), promised);
    }
    return undefined;
  }

  /**
   * By duality, no flow under any caps passes `base` plus their worth at these prices. That lowers the ceiling through
   * many small steps without another flow. It leaves the caps set for the ceiling that it gives.
   */
  private descend(start: number, least: number, prices: Float64Array, base: number, promised?: Int32Array): number {
    for (let ceiling = start; ceiling >= least && this.setCaps(ceiling, promised); ) {
      const bound = base + this.worth(prices);
      if (bound >= ceiling) return ceiling;
      ceiling = bound;
    }
    return -1;
  }

  /** False if some line cannot keep its cap. */
  private setCaps(ceiling: number, promised?: Int32Array): boolean {
    const { size, rows, columns, fitted } = this.chip;
    const { capacity, lower } = this.network;
    for (let line = 0; line < size; line++) {
      capacity[line] = roomIn(rows, line, fitted + ceiling);
      capacity[size + line] = roomIn(columns, line, fitted + ceiling);
      if (capacity[line] < 0 || capacity[size + line] < lower[size + line]) return false;
    }
    const support = promised ?? capacity.subarray(size);
    for (const { row, columns: listed, headStart } of this.rules) {
      capacity[row] = Math.min(capacity[row], headStart + sumOver(listed, support));
      if (capacity[row] < 0) return false;
    }
    return true;
  }

  /** What one more unit of each line's cap would gain at most. */
  private linePrices(potentials: Float64Array): Float64Array {
    const { from, to } = this.network;
    const prices = new Float64Array(2 * this.chip.size);
    for (let arc = 0; arc < prices.length; arc++)
      prices[arc] = Math.max(0, potentials[to[arc]] - potentials[from[arc]]);
    return prices;
  }

  private worth(prices: Float64Array): number {
    const { capacity } = this.network;
    let sum = 0;
    for (let arc = 0; arc < prices.length; arc++) sum += prices[arc] * capacity[arc];
    return sum;
  }

  private fillingOf(flow: Float64Array): Filling {
    const { size, openSlots } = this.chip;
    const { from, to } = this.network;
    const slots: number[] = [];
    const inRow = new Int32Array(size);
    const inColumn = new Int32Array(size);
    for (let arc = 2 * size; arc < 2 * size + openSlots; arc++) {
      if (flow[arc] === 0) continue;
      slots.push(from[arc] * size + to[arc] - size);
      inRow[from[arc]]++;
      inColumn[to[arc] - size]++;
    }
    return { slots, inRow, inColumn };
  }
}
