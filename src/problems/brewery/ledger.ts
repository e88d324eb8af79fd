// A plan's totals in whole numbers over one denominator, for everything that reads a plan and does not solve.
import { lcm } from '../../structures/big-integers.js';
import { broken } from '../common/verification.js';
import { MOST_DENOMINATOR_BITS } from './limits.js';
import type { Region } from './model.js';
import type { Shipment } from './types.js';

export interface Ledger {
  /** The number of parts in a litre. */
  readonly parts: bigint;
  /** Parts, for each brewery and for each store. */
  readonly made: readonly bigint[];
  readonly stored: readonly bigint[];
  /** For each brewery, in units of 1 / parts^2. */
  readonly costs: readonly bigint[];
}

/** The numerator and the denominator of `"a/b"`, as written. */
export function termsOf(fraction: string): bigint[] {
  return fraction.split('/').map(BigInt);
}

/** The bound keeps the work near-linear for any plan, and lies above what a solution of `solve` can need. */
export function commonDenominator(fractions: readonly bigint[][], owner: string): bigint {
  const tooLarge = 1n << BigInt(MOST_DENOMINATOR_BITS);
  return fractions.reduce((common, [, denominator]) => {
    const wider = lcm(common, denominator);
    if (wider >= tooLarge)
      broken('denominator', `${owner} need a common denominator of over ${MOST_DENOMINATOR_BITS} bits`);
    return wider;
  }, 1n);
}

/** The shipments must name breweries and stores that exist. */
export function ledgerOf({ quadraticCost, linearCost, output, room }: Region, shipments: readonly Shipment[]): Ledger {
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

export function sum(amounts: readonly bigint[]): bigint {
  return amounts.reduce((total, amount) => total + amount, 0n);
}
