// Why prices prove a plan optimal. Take any plan's streets in turn. One that covers two new crossings adds both
// readings less its effect, and is paid the street price, both crossings' prices and those of the odd sets that hold
// both. One that covers one new crossing is paid the street price and that crossing's. One that covers none adds
// nothing. No crossing is new twice, and at most (size - 1) / 2 streets of the first sort lie in an odd set. So if every
// street is paid what it adds, no plan is worth more than all the prices together.
import { toRecords } from '../../common/columns.js';
import { broken } from '../../common/verification.js';
import type { City, Prices } from '../model.js';

export function checkOptimalProof(city: City, proof: Prices, value: number): void {
  const place = requireWellFormed(city, proof);
  requireTotal(city, proof, value);
  const { readings, from, to, effects } = city;
  const { streetPrice, crossingPrices } = proof;
  const fromOddSets = oddSetPayments(city, proof, place);
  const requirePaidAlone = (street: number, end: number): void => {
    if (streetPrice + crossingPrices[end] >= 2 * (readings[end] - effects[street])) return;
    broken('proof', `the prices do not pay for street ${street + 1} covering crossing ${end + 1} alone`);
  };
  // Payments only ever add: one past 2^53 is rounded, but stays far above anything that a street adds.
  for (let street = 0; street < from.length; street++) {
    const first = from[street];
    const second = to[street];
    const paid = streetPrice + crossingPrices[first] + crossingPrices[second] + fromOddSets[street];
    if (paid < 2 * (readings[first] + readings[second] - effects[street])) {
      broken('proof', `the prices do not pay for street ${street + 1} covering both its crossings`);
    }
    requirePaidAlone(street, first);
    requirePaidAlone(street, second);
  }
}

/** Gives each crossing's place in `order`, or -1. */
function requireWellFormed({ readings }: City, { streetPrice, crossingPrices, oddSets, order }: Prices): Int32Array {
  if (crossingPrices.length !== readings.length) {
    broken('proof', `the proof prices ${crossingPrices.length} crossings, not ${readings.length}`);
  }
  const { start, size, price } = oddSets.columns;
  const isNegative = (amount: number): boolean => amount < 0;
  if (streetPrice < 0 || crossingPrices.some(isNegative) || price.some(isNegative)) {
    broken('proof', 'a price is negative');
  }
  const place = new Int32Array(readings.length).fill(-1);
  for (const [index, crossing] of order.entries()) {
    if (place[crossing] !== -1)
      broken('proof', `the order names crossing ${crossing + 1}, which is unknown or repeated`);
    place[crossing] = index;
  }
  for (let set = 0; set < start.length; set++) {
    if (start[set] >= 0 && size[set] % 2 === 1 && start[set] + size[set] <= order.length) continue;
    broken('proof', `odd set ${set + 1} is not a run of odd length in the order`);
  }
  return place;
}

function requireTotal({ maxStreets }: City, { streetPrice, crossingPrices, oddSets }: Prices, value: number): void {
  let halves = BigInt(maxStreets) * BigInt(streetPrice);
  for (let crossing = 0; crossing < crossingPrices.length; crossing++) {
    if (crossingPrices[crossing] > 0) halves += BigInt(crossingPrices[crossing]);
  }
  const { size, price } = oddSets.columns;
  for (let set = 0; set < size.length; set++) halves += BigInt((size[set] - 1) / 2) * BigInt(price[set]);
  if (halves === 2n * BigInt(value)) return;
  broken('proof', `the prices add up to ${halves / 2n}${halves % 2n === 1n ? '.5' : ''}, not to the value ${value}`);
}

/**
 * For each street, the prices of the odd sets that hold both its ends. The streets go by their earlier end in the
 * order. A Fenwick tree holds the sets that have started by then, and sums those that reach the later end.
 */
function oddSetPayments({ from, to }: City, { oddSets, order }: Prices, place: Int32Array): Float64Array {
  const earlier = from.map((crossing, street) => Math.min(place[crossing], place[to[street]]));
  const inside: number[] = [];
  for (let street = 0; street < earlier.length; street++) if (earlier[street] >= 0) inside.push(street);
  const unstarted = toRecords(oddSets.columns).sort((a, b) => b.start - a.start);
  const byLastPlace = new Float64Array(order.length + 1);
  const payments = new Float64Array(from.length);
  for (const street of inside.sort((a, b) => earlier[a] - earlier[b])) {
    for (let set = unstarted.at(-1); set && set.start <= earlier[street]; set = unstarted.at(-1)) {
      for (let node = set.start + set.size; node > 0; node -= node & -node) byLastPlace[node] += set.price;
      unstarted.pop();
    }
    const later = Math.max(place[from[street]], place[to[street]]);
    for (let node = later + 1; node <= order.length; node += node & -node) payments[street] += byLastPlace[node];
  }
  return payments;
}
