// The proof's prices in words: the top price marks the cut that limits the litres, and the others settle the cost.
import { Rational } from '../../../engines/rational.js';
import { counted, grouped } from '../../../text/wording.js';
import { named, notBest, shortList, whyBest } from '../../common/narration.js';
import type { ExplainOptions } from '../../common/solution.js';
import { showGap } from '../formats/wording.js';
import { type Region, type Result, topPrice } from '../model.js';
import { solve } from '../solver/solve.js';
import type { Value } from '../types.js';
import type { Totals } from '../verifier.js';
import { tellFraction } from './fractions.js';

const BREWERY = ['brewery', 'breweries'];

/** Every brewery with a path is in one of the first two. */
interface Cut {
  readonly flatOut: readonly number[];
  readonly confined: readonly number[];
  /** All that the confined breweries reach. They fill them. */
  readonly stores: readonly number[];
}

/** A proof that comes with the result has been checked. */
export function explainWhyBest(region: Region, result: Result, totals: Totals, options: ExplainOptions): string {
  const { value, proof } = result.proof ? result : solve(region, { proof: true });
  const better = describeBetter(value, result.value, options);
  if (!proof || better) return notBest(better);
  if (region.pathStore.length === 0) return whyBest('There is no path, so nothing can be stored.');
  const cut = cutOf(region, proof.prices);
  return whyBest(describeCut(region, cut, options), ...describeCost(region, cut, proof.prices, totals, options));
}

function describeBetter(best: Value, told: Value, options: ExplainOptions): string {
  if (best.litres > told.litres) return `another stores ${counted(best.litres, 'litre')}`;
  const [least, cost] = [Rational.parse(best.cost), Rational.parse(told.cost)];
  if (least.equals(cost)) return '';
  return `another stores as much at a cost of only ${tellFraction(least, options, 44)}${showGap(least, cost)}`;
}

function cutOf(region: Region, prices: readonly string[]): Cut {
  const { output, room, pathBrewery, pathStore } = region;
  const top = topPrice(region);
  const atTop = new Set([...new Set(prices)].filter((price) => Rational.parse(price).equals(top)));
  const isOpen = prices.map((price) => atTop.has(price));
  const hasPath = new Uint8Array(output.length);
  const reachesOpen = new Uint8Array(output.length);
  const isReached = new Uint8Array(room.length);
  for (let path = 0; path < pathStore.length; path++) {
    hasPath[pathBrewery[path]] = 1;
    if (isOpen[pathStore[path]]) reachesOpen[pathBrewery[path]] = 1;
  }
  for (let path = 0; path < pathStore.length; path++)
    if (!reachesOpen[pathBrewery[path]]) isReached[pathStore[path]] = 1;
  return {
    flatOut: [...output.keys()].filter((brewery) => reachesOpen[brewery]),
    confined: [...output.keys()].filter((brewery) => hasPath[brewery] && !reachesOpen[brewery]),
    stores: [...room.keys()].filter((store) => isReached[store]),
  };
}

function describeCut({ output, room }: Region, { flatOut, confined, stores }: Cut, options: ExplainOptions): string {
  const made = flatOut.reduce((sum, brewery) => sum + output[brewery], 0);
  const held = stores.reduce((sum, store) => sum + room[store], 0);
  const makers = `${named(BREWERY, flatOut, options)} can make only ${counted(made, 'litre')}`;
  const holders = `only ${named(['store'], stores, options)}, with room for ${counted(held, 'litre')}`;
  if (confined.length === 0)
    return `The bottleneck is the breweries: ${makers}${flatOut.length < output.length ? ', and no other has a path' : ''}.`;
  if (flatOut.length === 0) {
    const all = `together they hold only ${counted(held, 'litre')}`;
    return `The bottleneck is the stores: ${stores.length === room.length && stores.length > 1 ? all : `the paths reach ${holders}`}.`;
  }
  return (
    `The bottleneck is that ${makers}, and the rest reach ${holders}. ` +
    `So no plan stores more than ${grouped(`${made} + ${held} = ${made + held}`)}.`
  );
}

function describeCost(
  region: Region,
  { flatOut, confined, stores }: Cut,
  prices: readonly string[],
  { parts, made }: Totals,
  options: ExplainOptions,
): string[] {
  // In parts of a litre, since reducing every fraction would cost more than solving did.
  const margins = confined
    .map((brewery) => ({
      brewery,
      margin: BigInt(2 * region.quadraticCost[brewery]) * made[brewery] + BigInt(region.linearCost[brewery]) * parts,
    }))
    .sort((a, b) => Number(a.margin > b.margin) - Number(a.margin < b.margin));
  const dearest = margins.findLast(({ brewery }) => made[brewery] > 0n);
  const cheapest = margins.find(({ brewery }) => made[brewery] < BigInt(region.output[brewery]) * parts);
  if (!dearest || !cheapest)
    return ['To store that much, each brewery must make just what it does here, at the same cost.'];

  const rate = ({ brewery, margin }: typeof dearest): string =>
    `${tellFraction(new Rational(margin, parts), options)} a litre (at brewery ${brewery + 1})`;
  const trade = `To store as much, one ${flatOut.length > 0 ? 'of the rest' : 'brewery'} can make less only if another makes more.`;
  const rates = `Making less saves at most ${rate(dearest)}, and making more costs at least ${rate(cheapest)}`;
  if (cheapest.margin >= dearest.margin) return [trade, `${rates}, so no such trade pays.`];

  const tiers = new Map<string, number[]>();
  for (const store of stores) tiers.set(prices[store], [...(tiers.get(prices[store]) ?? []), store]);
  const rising = Array.from(tiers, ([price, members]) => ({ price: Rational.parse(price), members }));
  rising.sort((a, b) => a.price.compare(b.price));
  const tier = ({ price, members }: (typeof rising)[number]): string =>
    `${tellFraction(price, options)} in ${named(['store'], members, options, 3)}`;
  return [
    trade,
    `${rates}, but the paths allow no trade that pays.`,
    `Price a litre at ${shortList(rising, tier, options, 4)}.`,
    `Each ${flatOut.length > 0 ? 'of the rest' : 'brewery'} sends only to the dearest stores that it reaches, and makes every drop that costs less than their price and none that costs more.`,
    'So whatever else fills those stores costs at least as much.',
  ];
}
