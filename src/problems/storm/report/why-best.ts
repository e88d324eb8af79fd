// The proof's prices in words. verifier/check-proof.ts says why they bound every plan.
import { counted, grouped } from '../../../text/wording.js';
import { toRecords } from '../../common/columns.js';
import { named, notBest, shortList, whyBest } from '../../common/narration.js';
import type { ExplainOptions } from '../../common/solution.js';
import type { City, Prices, Result } from '../model.js';
import { solve } from '../solver/solve.js';

/** A proof that comes with the result has been checked. */
export function explainWhyBest(city: City, result: Result, options: ExplainOptions): string {
  const { value, proof } = result.proof ? result : solve(city, { proof: true });
  if (!proof || value > result.value) return notBest(`another is worth ${grouped(value)}`);
  if (city.maxStreets === 0) return whyBest('No street may be chosen.');
  if (city.from.length === 0) return whyBest('There is no street to choose.');
  if (value === 0) return whyBest(`No street gains anything, even alone: ${describeBestStreet(city)}.`);
  if (city.maxStreets === 1) return whyBest(`Only one street may be chosen, and ${describeBestStreet(city)}.`);
  return whyBest(...describePrices(city, proof, value, options));
}

function describeBestStreet({ readings, from, to, effects }: City): string {
  const worth = (street: number): number => readings[from[street]] + readings[to[street]] - effects[street];
  let best = 0;
  for (let street = 1; street < from.length; street++) if (worth(street) > worth(best)) best = street;
  const sum = `${readings[from[best]]} + ${readings[to[best]]} − ${effects[best]} = ${worth(best)}`;
  return `none is worth more than street ${best + 1}, at ${grouped(sum)}`;
}

function describePrices({ maxStreets }: City, proof: Prices, value: number, options: ExplainOptions): string[] {
  const { streetPrice, crossingPrices, order } = proof;
  const priced: number[] = [];
  for (let crossing = 0; crossing < crossingPrices.length; crossing++) {
    if (crossingPrices[crossing] > 0) priced.push(crossing);
  }
  const sets = toRecords(proof.oddSets.columns).filter(({ size, price }) => size > 1 && price > 0);
  const inSets = sets.reduce((sum, { size, price }) => sum + BigInt((size - 1) / 2) * BigInt(price), 0n);
  const inCrossings = 2n * BigInt(value) - BigInt(maxStreets) * BigInt(streetPrice) - inSets;

  const prices = shortList(priced, (at) => `${halved(crossingPrices[at])} on crossing ${at + 1}`, options, 6);
  const groups = shortList(
    sets,
    ({ start, size, price }) =>
      `${halved(price)} among ${named(['crossing'], order.slice(start, start + size).sort(), options, 5)} ` +
      `(room for ${counted((size - 1) / 2, 'such street')})`,
    options,
    3,
  );
  const allowance = [
    ...(streetPrice > 0 || priced.length === 0 ? [halved(streetPrice)] : []),
    ...(priced.length > 0 ? ['the prices of the crossings that it newly covers'] : []),
  ];
  const terms = [
    ...(streetPrice > 0 ? [`${grouped(maxStreets)} × ${halved(streetPrice)}`] : []),
    ...[inCrossings, inSets].filter((halves) => halves > 0n).map(halved),
  ];
  const sum = terms.join(' + ') === grouped(value) ? '' : `${terms.join(' + ')} = `;
  return [
    priced.length > 0 ? `The streets compete for crossings, which count only once. Put a price of ${prices}.` : '',
    `No street adds more than ${allowance.join(' plus ')}${sets.length > 0 ? ',' : '.'}`,
    sets.length > 0 ? `but for a bonus where it newly covers two crossings of an odd group: ${groups}.` : '',
    `So no plan is worth more than ${sum}${grouped(value)}.`,
    streetPrice > 0
      ? `Raising the limit of ${counted(maxStreets, 'street')} by one would add at most ${halved(streetPrice - (streetPrice % 2))}.`
      : `The limit of ${counted(maxStreets, 'street')} is no bottleneck: more would add nothing.`,
  ];
}

/** Prices are held in halves. */
function halved(halves: number | bigint): string {
  return `${grouped(BigInt(halves) / 2n)}${BigInt(halves) % 2n === 1n ? '.5' : ''}`;
}
