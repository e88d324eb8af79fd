/** The sum of the variables in `plus`, less the sum of those in `minus`, is at most `limit`. */
export interface Inequality {
  readonly plus: readonly number[];
  readonly minus: readonly number[];
  limit: number;
}

/** Prices are rounded to multiples of 1 / PRICE_SCALE and kept below MOST_PRICE, so that the sums below are exact. */
const PRICE_SCALE = 2 ** 20;
const MOST_PRICE = 2 ** 7;

/**
 * Maximise a sum of gains over whole-number bounds and inequalities.
 *
 * `priceOut` turns any prices for the inequalities into a true bound by weak duality, with no rounding at all, so a
 * simplex in floating point only has to suggest them: bad prices give a weak bound, never a wrong one. That holds while
 * the priced inequalities, each counted with the size of its limit and of its variables' bounds, add up to under 6e7.
 */
export class LinearProgram {
  readonly lower: Int32Array;
  readonly upper: Int32Array;
  readonly inequalities: Inequality[] = [];
  /** What each variable gains once the inequalities are priced in. */
  private readonly netGains: Float64Array;
  private pricedLimits = 0;

  constructor(readonly gains: Int32Array) {
    this.lower = new Int32Array(gains.length);
    this.upper = new Int32Array(gains.length);
    this.netGains = new Float64Array(gains.length);
  }

  /** Starts a new bound. Without the gains, a bound below zero proves that there is no solution. */
  clearPrices(withGains: boolean): void {
    const { gains, netGains } = this;
    for (let variable = 0; variable < gains.length; variable++) netGains[variable] = withGains ? gains[variable] : 0;
    this.pricedLimits = 0;
  }

  priceOut(inequality: number, suggested: number): void {
    const price = Math.floor(Math.min(suggested, MOST_PRICE) * PRICE_SCALE + 0.5) / PRICE_SCALE;
    if (!(price > 0)) return;
    const { netGains } = this;
    const { plus, minus, limit } = this.inequalities[inequality];
    for (let index = 0; index < plus.length; index++) netGains[plus[index]] -= price;
    for (let index = 0; index < minus.length; index++) netGains[minus[index]] += price;
    this.pricedLimits += price * limit;
  }

  /** No solution gains more than this. */
  pricedBound(): number {
    const { netGains, lower, upper } = this;
    let bound = this.pricedLimits;
    for (let variable = 0; variable < netGains.length; variable++) {
      const gain = netGains[variable];
      bound += gain * (gain > 0 ? upper[variable] : lower[variable]);
    }
    return bound;
  }

  /** Narrows the bounds to the whole numbers at which the priced bound still reaches `least`, as it must now. */
  narrow(least: number): void {
    const { netGains, lower, upper } = this;
    const spare = this.pricedBound() - least;
    for (let variable = 0; variable < netGains.length; variable++) {
      const loss = Math.abs(netGains[variable]);
      if (loss * (upper[variable] - lower[variable]) <= spare) continue;
      const steps = Math.floor(spare / loss);
      if (netGains[variable] > 0) lower[variable] = upper[variable] - steps;
      else upper[variable] = lower[variable] + steps;
    }
  }
}
