import { Rational } from '../../engines/rational.js';
import { lcm } from '../../structures/big-integers.js';
import { broken } from '../common/verification.js';
import { showFraction, showGap, showValue } from './formats/wording.js';
import { MOST_DENOMINATOR_BITS } from './limits.js';
import { type Region, topPrice } from './model.js';
import type { Plan, Proof, Shipment, Value } from './types.js';

/** What a plan adds up to, in whole numbers over one denominator. */
export interface Totals {
  /** The number of parts in a litre. */
  readonly parts: bigint;
  /** Parts, for each brewery and for each store. */
  readonly made: readonly bigint[];
  readonly stored: readonly bigint[];
  /** For each brewery, in units of 1 / parts^2. */
  readonly costs: readonly bigint[];
}

export function replay(region: Region, { shipments }: Plan, value: Value): string {
  requirePaths(region, shipments);
  const totals = totalsOf(region, shipments);
  requireCapacities(region, totals);
  requireClaimedValue(totals, value);
  return showValue(value);
}

/** The shipments must name breweries and stores that exist. */
export function totalsOf({ quadraticCost, linearCost, output, room }: Region, shipments: readonly Shipment[]): Totals {
  const amounts = shipments.map(({ litres }) => termsOf(litres));
  const parts = commonDenominator(amounts, 'the shipments');
  const made = Array.from(output, () => 0n);
  const stored = Array.from(room, () => 0n);
  for (const [index, [numerator, denominator]] of amounts.entries()) {
    const amount = numerator * (parts / denominator);
    made[shipments[index].brewery] += amount;
    stored[shipments[index].store] += amount;
  }
  const costs = made.map(
    (amount, brewery) => amount * (BigInt(quadraticCost[brewery]) * amount + BigInt(linearCost[brewery]) * parts),
  );
  return { parts, made, stored, costs };
}

function requirePaths({ room, pathBrewery, pathStore }: Region, shipments: readonly Shipment[]): void {
  const paths = new Set(pathBrewery.map((brewery, path) => brewery * room.length + pathStore[path]));
  for (const { brewery, store, litres } of shipments) {
    const route = `from brewery ${brewery + 1} to store ${store + 1}`;
    const isPath = store >= 0 && store < room.length && paths.has(brewery * room.length + store);
    if (!isPath) broken('path', `no path leads ${route}`);
    if (termsOf(litres)[0] < 0n) broken('amount', `the amount ${route} is negative`);
  }
}

function requireCapacities({ output, room }: Region, { parts, made, stored }: Totals): void {
  const beyond = (amount: bigint, limit: number): string =>
    `${showFraction(new Rational(amount, parts).subtract(limit))} more than its capacity of ${limit}`;
  for (const [brewery, amount] of made.entries()) {
    if (amount <= BigInt(output[brewery]) * parts) continue;
    broken('output', `brewery ${brewery + 1} makes ${beyond(amount, output[brewery])}`);
  }
  for (const [store, amount] of stored.entries()) {
    if (amount > BigInt(room[store]) * parts) broken('room', `store ${store + 1} gets ${beyond(amount, room[store])}`);
  }
}

function requireClaimedValue({ parts, made, costs }: Totals, value: Value): void {
  const litres = new Rational(sum(made), parts);
  if (!litres.equals(value.litres)) {
    broken('value', `the litres stored are ${showFraction(litres)}, not the claimed ${value.litres}`);
  }
  const [cost, claimed] = [new Rational(sum(costs), parts * parts), Rational.parse(value.cost)];
  if (!cost.equals(claimed)) {
    const [ours, theirs] = [showFraction(cost, 44), showFraction(claimed, 44)];
    broken('value', `the plan costs ${ours}, not the claimed ${theirs}${showGap(cost, claimed)}`);
  }
}

/**
 * The Karush-Kuhn-Tucker conditions for the least of cost - top price * litres. They also prove that no plan stores
 * more: breweries that sell at the top price are flat out, stores below it are full, every path has one of them,
 * and no wine passes through both.
 */
export function checkOptimalProof(region: Region, proof: Proof, _value: Value, { shipments }: Plan): void {
  const { quadraticCost, linearCost, output, room, pathBrewery, pathStore } = region;
  if (proof.prices.length !== room.length) {
    broken('proof', `the proof has ${proof.prices.length} prices for ${room.length} stores`);
  }
  const { parts, made, stored } = totalsOf(region, shipments);
  const fractions = proof.prices.map(termsOf);
  const priceParts = commonDenominator(fractions, 'the prices');
  const prices = fractions.map(([numerator, denominator]) => numerator * (priceParts / denominator));
  const top = topPrice(region);
  const scaledTop = BigInt(top) * priceParts;
  for (const [store, price] of prices.entries()) {
    if (price < 0n || price > scaledTop) broken('proof', `the price at store ${store + 1} is not from 0 to ${top}`);
    if (price < scaledTop && stored[store] < BigInt(room[store]) * parts) {
      broken('proof', `store ${store + 1} has free room, but not the top price of ${top}`);
    }
  }
  const bestPrices = new Map<number, bigint>();
  for (let path = 0; path < pathStore.length; path++) {
    const brewery = pathBrewery[path];
    const price = prices[pathStore[path]];
    if (price >= (bestPrices.get(brewery) ?? 0n)) bestPrices.set(brewery, price);
  }
  for (const { brewery, store, litres } of shipments) {
    if (prices[store] === bestPrices.get(brewery) || termsOf(litres)[0] === 0n) continue;
    broken('proof', `brewery ${brewery + 1} ships to store ${store + 1}, but reaches one with a higher price`);
  }
  for (const [brewery, price] of bestPrices) {
    const marginalCost = BigInt(2 * quadraticCost[brewery]) * made[brewery] + BigInt(linearCost[brewery]) * parts;
    const gain = price * parts - marginalCost * priceParts;
    if (gain < 0n && made[brewery] > 0n) broken('proof', `brewery ${brewery + 1} would gain by making less`);
    if (gain > 0n && made[brewery] < BigInt(output[brewery]) * parts) {
      broken('proof', `brewery ${brewery + 1} would gain by making more`);
    }
  }
}

/** The numerator and the denominator of `"a/b"`, as written. */
function termsOf(fraction: string): bigint[] {
  return fraction.split('/').map(BigInt);
}

function commonDenominator(fractions: readonly bigint[][], owner: string): bigint {
  const tooLarge = 1n << BigInt(MOST_DENOMINATOR_BITS);
  return fractions.reduce((common, [, denominator]) => {
    const wider = lcm(common, denominator);
    if (wider >= tooLarge)
      broken('denominator', `${owner} need a common denominator of over ${MOST_DENOMINATOR_BITS} bits`);
    return wider;
  }, 1n);
}

function sum(amounts: readonly bigint[]): bigint {
  return amounts.reduce((total, amount) => total + amount, 0n);
}
