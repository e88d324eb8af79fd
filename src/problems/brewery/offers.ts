import { gcd, lcm } from '../../engines/big-integers.js';
import type { Rational } from '../../engines/rational.js';
import type { Region } from './model.js';
import type { Piece } from './piece.js';

/** What a piece's breweries offer at a price, in whole parts of a litre. */
export interface Offers<Amount> {
  /** The number of parts in a litre. */
  readonly parts: Amount;
  /** For each brewery of the piece. For a tied one, its capacity. */
  readonly amounts: readonly Amount[];
  /** Whether each brewery is tied: every litre costs it exactly the price, so any amount suits it. */
  readonly tied: readonly boolean[];
  /** The room that the others' offers leave to the tied breweries. */
  readonly leftToTied: Amount;
}

export function exactOffers(region: Region, piece: Piece, { numerator, denominator }: Rational): Offers<bigint> {
  const { quadraticCost, linearCost, output } = region;
  const tied: boolean[] = [];
  // Each offer is top / (bottom * denominator), where `bottom` is small.
  const tops: bigint[] = [];
  const bottoms: bigint[] = [];
  let commonBottom = 1n;
  for (let place = 0; place < piece.breweries.length; place++) {
    const brewery = piece.breweries[place];
    const margin = numerator - BigInt(linearCost[brewery]) * denominator;
    const steepness = BigInt(2 * quadraticCost[brewery]);
    const full = BigInt(output[brewery]) * denominator;
    tied[place] = margin === 0n && steepness === 0n;
    if (margin < 0n || margin >= steepness * full) {
      tops[place] = margin < 0n ? 0n : full;
      bottoms[place] = 1n;
    } else {
      const divisor = gcd(margin, steepness);
      tops[place] = margin / divisor;
      bottoms[place] = steepness / divisor;
      commonBottom = lcm(commonBottom, bottoms[place]);
    }
  }
  const parts = commonBottom * denominator;
  const amounts = tops.map((top, place) => top * (commonBottom / bottoms[place]));
  const left = amounts.reduce(
    (room, amount, place) => (tied[place] ? room : room - amount),
    BigInt(piece.room) * parts,
  );
  return { parts, amounts, tied, leftToTied: left > 0n ? left : 0n };
}

/**
 * The offers at `price` / `parts`, each rounded up by less than one part. The price and all the amounts together must
 * stay below 2^52.
 */
export function roundedOffers(region: Region, piece: Piece, price: number, parts: number): Offers<number> {
  const { quadraticCost, linearCost, output } = region;
  const amounts: number[] = [];
  const tied: boolean[] = [];
  let left = piece.room * parts;
  for (let place = 0; place < piece.breweries.length; place++) {
    const brewery = piece.breweries[place];
    const margin = price - linearCost[brewery] * parts;
    const steepness = 2 * quadraticCost[brewery];
    const full = output[brewery] * parts;
    amounts[place] = margin < 0 ? 0 : steepness === 0 ? full : Math.min(full, Math.ceil(margin / steepness));
    tied[place] = margin === 0 && steepness === 0;
    if (!tied[place]) left -= amounts[place];
  }
  return { parts, amounts, tied, leftToTied: Math.max(0, left) };
}
