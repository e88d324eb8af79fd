import { lcm } from '../../../structures/big-integers.js';
import { type Region, topPrice } from '../model.js';
import type { Supplier } from './transport.js';

/** A price at which a brewery's offer changes course. From there on it gains `slope` * price + `base`. */
export interface Bend {
  readonly brewery: Supplier;
  readonly price: bigint;
  readonly slope: bigint;
  readonly base: bigint;
}

/** A fraction, not in lowest terms. */
export interface Price {
  readonly numerator: bigint;
  readonly denominator: bigint;
  readonly floor: number;
  readonly isWhole: boolean;
  /** Litres that are offered at this price are counted in this many parts, which makes each offer whole. */
  readonly parts: bigint;
}

/**
 * At a price, a brewery offers every litre that costs it no more. Its offer starts at the price `linearCost`, and
 * grows by 1 / (2 * quadraticCost) litres for each unit of price up to its capacity; with no quadratic cost it jumps.
 */
export class SupplyCurves {
  private readonly region: Region;
  /** Bends count litres in this many parts, which makes every slope whole. */
  private readonly scale: bigint;
  private readonly slopes: readonly bigint[];
  private readonly top: bigint;

  constructor(region: Region) {
    const steepness = Array.from(region.quadraticCost, (cost) => BigInt(2 * cost));
    const scale = steepness.reduce((multiple, factor) => (factor === 0n ? multiple : lcm(multiple, factor)), 1n);
    this.region = region;
    this.scale = scale;
    this.slopes = steepness.map((factor) => (factor === 0n ? 0n : scale / factor));
    this.top = BigInt(topPrice(region));
  }

  sortedBends(breweries: readonly Supplier[]): Bend[] {
    const { quadraticCost, linearCost, output } = this.region;
    const bends: Bend[] = [];
    for (const brewery of breweries) {
      const { index } = brewery;
      const start = BigInt(linearCost[index]);
      const slope = this.slopes[index];
      const full = BigInt(output[index]) * this.scale;
      if (slope === 0n) bends.push({ brewery, price: start, slope, base: full });
      else {
        const stop = start + BigInt(2 * quadraticCost[index] * output[index]);
        bends.push({ brewery, price: start, slope, base: -slope * start });
        bends.push({ brewery, price: stop, slope: -slope, base: slope * stop });
      }
    }
    return bends.sort((one, other) => Number(one.price - other.price));
  }

  /** The lowest price at which the offers reach `room` litres, or the top price if they never do. */
  clearingPrice(bends: readonly Bend[], room: number): Price {
    // Between two bends, the offers fall short by shortfall - slope * price.
    let shortfall = BigInt(room) * this.scale;
    let slope = 0n;
    if (room === 0) return this.priceOf(0n, 1n);
    for (let index = 0; index < bends.length; index++) {
      const bend = bends[index];
      const risen = slope * bend.price;
      if (risen >= shortfall) return this.priceOf(shortfall, slope);
      shortfall -= bend.base;
      slope += bend.slope;
      if (bend.slope === 0n && risen >= shortfall) return this.priceOf(bend.price, 1n);
    }
    return this.priceOf(this.top, 1n);
  }

  /** Whether every litre costs the brewery exactly the price, so that any amount suits it. */
  isTied(brewery: number, { isWhole, floor }: Price): boolean {
    return isWhole && this.region.quadraticCost[brewery] === 0 && this.region.linearCost[brewery] === floor;
  }

  /** In the price's parts of a litre. A tied brewery offers its capacity. */
  offer(brewery: number, { numerator, denominator, floor, parts }: Price): bigint {
    const { quadraticCost, linearCost, output } = this.region;
    const start = linearCost[brewery];
    if (floor < start) return 0n;
    if (floor >= start + 2 * quadraticCost[brewery] * output[brewery]) return BigInt(output[brewery]) * parts;
    return (numerator - BigInt(start) * denominator) * this.slopes[brewery];
  }

  private priceOf(numerator: bigint, denominator: bigint): Price {
    const [floor, isWhole] = [Number(numerator / denominator), numerator % denominator === 0n];
    return { numerator, denominator, floor, isWhole, parts: denominator * this.scale };
  }
}
