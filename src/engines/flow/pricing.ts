export const NONE = -1;
const SHORTLIST = 8;

/**
 * Chooses the arc that enters the simplex's tree: the most profitable of the next block of arcs, and of the few
 * runners-up from earlier blocks, which often stay profitable and so save up to half of the pivots.
 */
export class Pricing {
  private readonly blockSize: number;
  /** Profitable arcs, the best first, and their reduced costs. The last place is spare. */
  private readonly shortlist = new Int32Array(SHORTLIST + 1);
  private readonly changes = new Float64Array(SHORTLIST + 1);
  private listed = 0;
  private nextToPrice = 0;

  /** The simplex goes on changing these columns. */
  constructor(
    private readonly from: Int32Array,
    private readonly to: Int32Array,
    private readonly cost: Float64Array,
    private readonly potential: Float64Array,
  ) {
    this.blockSize = 4 * Math.ceil(1 + Math.sqrt(from.length) / 5);
  }

  /** `NONE` if no arc is profitable. */
  findEntering(): number {
    const { blockSize, shortlist, listed } = this;
    const arcs = this.from.length;
    this.listed = 0;
    for (let place = 0; place < listed; place++) this.price(shortlist[place]);
    let priced = 0;
    do {
      const start = this.nextToPrice;
      const end = Math.min(arcs, start + blockSize);
      this.nextToPrice = end === arcs ? 0 : end;
      this.priceBlock(start, end);
      priced += end - start;
    } while (this.listed === 0 && priced < arcs);
    return this.listed > 0 ? shortlist[0] : NONE;
  }

  /** The change in cost for each unit sent round the cycle that the arc closes. */
  reducedCost(arc: number): number {
    return this.cost[arc] + this.potential[this.from[arc]] - this.potential[this.to[arc]];
  }

  /** Four arcs at a time, since V8 looks up every column anew in each turn of a loop. */
  private priceBlock(start: number, end: number): void {
    const { from, to, cost, potential } = this;
    let bar = this.bar();
    let arc = start;
    for (; arc + 4 <= end; arc += 4) {
      const first = cost[arc] + potential[from[arc]] - potential[to[arc]];
      const second = cost[arc + 1] + potential[from[arc + 1]] - potential[to[arc + 1]];
      const third = cost[arc + 2] + potential[from[arc + 2]] - potential[to[arc + 2]];
      const fourth = cost[arc + 3] + potential[from[arc + 3]] - potential[to[arc + 3]];
      if (first < bar || second < bar || third < bar || fourth < bar) {
        if (first < bar) this.list(arc, first);
        if (second < bar) this.list(arc + 1, second);
        if (third < bar) this.list(arc + 2, third);
        if (fourth < bar) this.list(arc + 3, fourth);
        bar = this.bar();
      }
    }
    for (; arc < end; arc++) this.price(arc);
  }

  private price(arc: number): void {
    const change = this.reducedCost(arc);
    if (change < 0) this.list(arc, change);
  }

  /** What an arc must beat to make the list. */
  private bar(): number {
    return this.listed === SHORTLIST ? this.changes[SHORTLIST - 1] : 0;
  }

  private list(arc: number, change: number): void {
    const { shortlist, changes } = this;
    let place = this.listed;
    for (; place > 0 && changes[place - 1] > change; place--) {
      changes[place] = changes[place - 1];
      shortlist[place] = shortlist[place - 1];
    }
    changes[place] = change;
    shortlist[place] = arc;
    if (this.listed < SHORTLIST) this.listed++;
  }
}
