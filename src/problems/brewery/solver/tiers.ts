// In a best plan every store has a price, each brewery sells at the dearest stores that it reaches, and it makes what
// it offers at that price. A minimum cut of the offers at any price parts the cheaper stores from the dearer ones.

import { Rational } from '../../../engines/rational.js';
import type { Region } from '../model.js';
import type { Value } from '../types.js';
import { type Bend, type Price, SupplyCurves } from './supply-curves.js';
import { isGlutted, type Link, type Receiver, type Supplier, Transport } from './transport.js';

/** Breweries and stores that are settled apart from the rest. Each brewery has a path, and only to these stores. */
interface Piece {
  readonly breweries: Supplier[];
  readonly stores: readonly Receiver[];
  /** Those of its breweries, by price. */
  readonly bends: Bend[];
}

interface Halves {
  readonly cheap: Piece;
  readonly dear: Piece;
}

/** A piece that trades at one price. Its paths hold their final amounts, in the price's parts of a litre. */
export interface Tier {
  readonly piece: Piece;
  readonly price: Price;
}

/**
 * The tiers, cheapest first. Below the top price the stores are full; at it the breweries make all that they can.
 * Each split parts the stores, so m stores take fewer than 2m flows, on pieces that shrink.
 */
export function findTiers(region: Region): Tier[] {
  const { output, room, pathBrewery, pathStore } = region;
  const transport = new Transport(output.length, room.length, pathBrewery, pathStore);
  const curves = new SupplyCurves(region);
  const breweries = transport.suppliers.filter(({ links }) => links.length > 0);
  const tiers: Tier[] = [];
  // Invariant: no waiting piece is dearer than those below it on the stack.
  const waiting: Piece[] = [{ breweries, stores: transport.receivers, bends: curves.sortedBends(breweries) }];
  for (let piece = waiting.pop(); piece; piece = waiting.pop()) {
    const { stores } = piece;
    const price = curves.clearingPrice(
      piece.bends,
      stores.reduce((sum, { index }) => sum + room[index], 0),
    );
    for (let place = 0; place < stores.length; place++) {
      transport.open(stores[place], BigInt(room[stores[place].index]) * price.parts);
    }
    const halves = shipOffers(transport, curves, piece, price);
    if (halves) waiting.push(halves.dear, halves.cheap);
    else tiers.push({ piece, price });
  }
  return tiers;
}

/**
 * At the clearing price, either the offers ship with none to spare, or some stores have a glut and the piece splits.
 * Tied breweries come last, so that they displace nobody who is cheaper.
 */
function shipOffers(transport: Transport, curves: SupplyCurves, piece: Piece, price: Price): Halves | undefined {
  const tied: Supplier[] = [];
  for (let place = 0; place < piece.breweries.length; place++) {
    const brewery = piece.breweries[place];
    if (curves.isTied(brewery.index, price)) tied.push(brewery);
    else transport.ship(brewery, curves.offer(brewery.index, price));
  }
  const halves = splitAtGlut(piece);
  if (halves || tied.length === 0) return halves;
  for (const brewery of tied) transport.ship(brewery, curves.offer(brewery.index, price));
  return splitAtGlut(piece);
}

/**
 * The stores with a glut are the cheap piece, and the others the dear one. A brewery that reaches a dear store sells
 * only there, so it loses its paths to cheap stores. Gives nothing unless there are stores of both kinds.
 */
function splitAtGlut({ breweries, stores, bends }: Piece): Halves | undefined {
  const glutted = stores.filter(isGlutted);
  if (glutted.length === 0 || glutted.length === stores.length) return undefined;
  const cheap: Piece = { breweries: [], stores: glutted, bends: [] };
  const dear: Piece = { breweries: [], stores: stores.filter((store) => !isGlutted(store)), bends: [] };
  for (let place = 0; place < breweries.length; place++) {
    const brewery = breweries[place];
    const dearPaths = brewery.links.filter(leadsToDear);
    if (dearPaths.length > 0) brewery.links = dearPaths;
    (dearPaths.length > 0 ? dear : cheap).breweries.push(brewery);
  }
  for (let index = 0; index < bends.length; index++) {
    (leadsToDear(bends[index].brewery.links[0]) ? dear : cheap).bends.push(bends[index]);
  }
  return { cheap, dear };
}

function leadsToDear(path: Link): boolean {
  return !isGlutted(path.receiver);
}

export function totalValue({ quadraticCost, linearCost }: Region, tiers: readonly Tier[]): Value {
  let litres = 0;
  let cost = new Rational(0n);
  for (const { piece, price } of tiers) {
    const { parts } = price;
    let tierMade = 0n;
    let tierCost = 0n;
    for (const { index, links } of piece.breweries) {
      const made = links.reduce((sum, { amount }) => sum + amount, 0n);
      tierMade += made;
      tierCost += made * (BigInt(quadraticCost[index]) * made + BigInt(linearCost[index]) * parts);
    }
    litres += Number(tierMade / parts);
    cost = cost.add(new Rational(tierCost, parts * parts));
  }
  return { litres, cost: cost.toString() };
}
