import { lcm } from '../../engines/big-integers.js';
import { Rational } from '../../engines/rational.js';
import type { Region } from './model.js';
import type { Piece } from './piece.js';

/**
 * At a price, a brewery offers every litre that costs it no more. Its offer starts at the price `linearCost`, and
 * grows by 1 / (2 * quadraticCost) litres for each unit of price up to its capacity; with no quadratic cost it jumps.
 */
export class SupplyCurves {
  private readonly region: Region;
  /** Litres are counted in this many parts, which makes every slope whole. */
  private readonly parts: bigint;
  private readonly slopes: readonly bigint[];

  constructor(region: Region) {
    const steepness = Array.from(region.quadraticCost, (cost) => BigInt(2 * cost));
    const parts = steepness.reduce((multiple, factor) => (factor === 0n ? multiple : lcm(multiple, factor)), 1n);
    this.region = region;
    this.parts = parts;
    this.slopes = steepness.map((factor) => (factor === 0n ? 0n : parts / factor));
  }

  /** The lowest price at which the piece's breweries offer as much as its stores hold. They must be able to. */
  clearingPrice(piece: Piece): Rational {
    const { parts, slopes } = this;
    const { quadraticCost, linearCost, output } = this.region;
    const count = output.length;
    const bends = this.sortedBends(piece.breweries);
    let shortfall = BigInt(piece.room) * parts;
    let slope = 0n;
    let price = 0;
    for (let index = 0; shortfall > 0n; index++) {
      const brewery = bends[index] % count;
      const nextPrice = (bends[index] - brewery) / count;
      const gain = slope * BigInt(nextPrice - price);
      if (gain >= shortfall) return new Rational(BigInt(price) * slope + shortfall, slope);
      shortfall -= gain;
      price = nextPrice;
      if (quadraticCost[brewery] === 0) shortfall -= BigInt(output[brewery]) * parts;
      else if (price === linearCost[brewery]) slope += slopes[brewery];
      else slope -= slopes[brewery];
    }
    return new Rational(price);
  }

  /** The prices at which an offer starts or stops growing, each packed with its brewery so that they sort natively. */
  private sortedBends(breweries: readonly number[]): Float64Array {
    const { quadraticCost, linearCost, output } = this.region;
    const bends: number[] = [];
    for (let place = 0; place < breweries.length; place++) {
      const brewery = breweries[place];
      if (output[brewery] === 0) continue;
      const start = linearCost[brewery] * output.length + brewery;
      bends.push(start);
      if (quadraticCost[brewery] > 0) bends.push(start + 2 * quadraticCost[brewery] * output[brewery] * output.length);
    }
    return new Float64Array(bends).sort();
  }
}
