// In a best plan every store has a price, each brewery sells at the dearest stores that it reaches, and it makes what
// it offers at that price. A minimum cut of the offers at any price parts the cheaper stores from the dearer ones.
import { Rational } from '../../engines/rational.js';
import { SupplyCurves } from './clearing-price.js';
import { type Region, topPrice } from './model.js';
import { exactOffers, type Offers, roundedOffers } from './offers.js';
import { Cutter, type Piece } from './piece.js';
import { certainGlut, divides, glutAtFullOutput, shipExactly } from './shipping.js';
import type { Value } from './types.js';

/** A piece that ships all its offers at one price. */
export interface Tier {
  readonly piece: Piece;
  readonly price: Rational;
  readonly offers: Offers<bigint>;
  /** Its shipping, if that had to be found to settle it. */
  readonly flow?: readonly bigint[];
}

/** The tiers, cheapest first. The last has the top price: its breweries make all they can. The others' stores are full. */
export function findTiers(region: Region): Tier[] {
  const cutter = new Cutter(region);
  const curves = new SupplyCurves(region);
  const top = topPrice(region);
  const parts = finestExactParts(region, top);
  const whole = cutter.whole();
  const { cheap, dear } = cutter.split(whole, glutAtFullOutput(region, whole));
  const tiers: Tier[] = [];
  // Invariant: the breweries of a waiting piece can fill its stores, and no piece is dearer than those below it.
  const waiting = [cheap];
  for (let piece = waiting.pop(); piece; piece = waiting.pop()) {
    const price = curves.clearingPrice(piece);
    const outcome = roughSplit(region, piece, price, parts) ?? settleOrSplit(region, piece, price);
    if (outcome instanceof Uint8Array) {
      const halves = cutter.split(piece, outcome);
      waiting.push(halves.dear, halves.cheap);
    } else tiers.push(outcome);
  }
  const price = new Rational(top);
  tiers.push({ piece: dear, price, offers: { ...exactOffers(region, dear, price), leftToTied: 0n } });
  return tiers;
}

export function totalValue(region: Region, tiers: readonly Tier[]): Value {
  let litres = 0;
  let cost = new Rational(0n);
  for (const tier of tiers) {
    const { parts, amounts, tied, leftToTied } = tier.offers;
    // Only a whole price has ties, and only ties leave room to fill.
    let scaledCost = leftToTied * tier.price.numerator * parts;
    let made = leftToTied;
    for (let place = 0; place < amounts.length; place++) {
      if (tied[place]) continue;
      const brewery = tier.piece.breweries[place];
      const costPerLitre =
        BigInt(region.quadraticCost[brewery]) * amounts[place] + BigInt(region.linearCost[brewery]) * parts;
      scaledCost += amounts[place] * costPerLitre;
      made += amounts[place];
    }
    litres += Number(made / parts);
    cost = cost.add(new Rational(scaledCost, parts * parts));
  }
  return { litres, cost: cost.toString() };
}

/** The number of parts in a litre that keeps every price and every sum of offers exact in a double. */
function finestExactParts({ output }: Region, top: number): number {
  return Math.floor(
    2 ** 51 /
      Math.max(
        top,
        output.reduce((sum, litres) => sum + litres, 0),
      ),
  );
}

/** With one brewery or one store there is nothing to part. */
function isStar({ breweries, stores }: Piece): boolean {
  return breweries.length <= 1 || stores.length <= 1;
}

/**
 * A cut that doubles can vouch for, at a price just below the clearing price. Most splits are found so, which spares
 * them fractions of hundreds of bits.
 */
function roughSplit(region: Region, piece: Piece, price: Rational, parts: number): Uint8Array | undefined {
  if (isStar(piece)) return undefined;
  const offers = roundedOffers(region, piece, Number((price.numerator * BigInt(parts)) / price.denominator), parts);
  const glut = certainGlut(region, piece, offers);
  return glut && divides(piece, glut) ? glut : undefined;
}

/** At the clearing price the offers add up to the room. Either they all ship, or some stores have a glut. */
function settleOrSplit(region: Region, piece: Piece, price: Rational): Tier | Uint8Array {
  const offers = exactOffers(region, piece, price);
  if (isStar(piece)) return { piece, price, offers };
  const { flow, sourceSide } = shipExactly(region, piece, offers);
  return divides(piece, sourceSide) ? sourceSide : { piece, price, offers, flow };
}
