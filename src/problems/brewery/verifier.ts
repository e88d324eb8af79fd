import { Rational } from '../../engines/rational.js';
import { readJson } from '../common/json.js';
import type { Verification } from '../common/solution.js';
import { broken, verifySolution } from '../common/verification.js';
import { proofSchema, solutionShape, toModel } from './formats/json.js';
import { showFraction, showGap, showValue } from './formats/wording.js';
import { commonDenominator, type Ledger, ledgerOf, sum, termsOf } from './ledger.js';
import { type Region, topPrice } from './model.js';
import type { Instance, Proof, Shipment, Solution, Value } from './types.js';

/** Replays the shipments under the rules `path`, `amount`, `denominator`, `output`, `room`, `value` and `proof`. */
export function verify(instance: Instance, solution: Solution): Verification {
  const region = toModel(instance);
  return verifySolution(solution, solutionShape, {
    replay({ shipments }, value) {
      requirePaths(region, shipments);
      const ledger = ledgerOf(region, shipments);
      requireCapacities(region, ledger);
      requireTotals(ledger, value);
      return showValue(value);
    },
    checkOptimalProof(proof, _value, { shipments }) {
      requireEquilibrium(region, shipments, readJson(proofSchema, proof, 'proof'));
    },
  });
}

function requirePaths({ pathBrewery, pathStore }: Region, shipments: readonly Shipment[]): void {
  const paths = new Set(Array.from(pathBrewery, (brewery, path) => `${brewery} ${pathStore[path]}`));
  for (const { brewery, store, litres } of shipments) {
    const route = `from brewery ${brewery + 1} to store ${store + 1}`;
    if (!paths.has(`${brewery} ${store}`)) broken('path', `no path leads ${route}`);
    if (termsOf(litres)[0] < 0n) broken('amount', `the amount ${route} is negative`);
  }
}

function requireCapacities({ output, room }: Region, { parts, made, stored }: Ledger): void {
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

function requireTotals({ parts, made, costs }: Ledger, value: Value): void {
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
 * more: breweries that sell at the top price are flat out, stores below it are full, and every path has one of them.
 */
function requireEquilibrium(region: Region, shipments: readonly Shipment[], proof: Proof): void {
  const { quadraticCost, linearCost, output, room, pathBrewery, pathStore } = region;
  if (proof.prices.length !== room.length) {
    broken('proof', `the proof has ${proof.prices.length} prices for ${room.length} stores`);
  }
  const { parts, made, stored } = ledgerOf(region, shipments);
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
  for (const [path, brewery] of pathBrewery.entries()) {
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
