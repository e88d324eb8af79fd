import { counted } from '../../../text/wording.js';
import { broken, requireValue } from '../../common/verification.js';
import type { Choice, City } from '../model.js';

export { checkOptimalProof } from './check-proof.js';

export const seeks = 'greatest';

/** What a plan's streets do, taken in turn. Steps count from 1. */
export interface Coverage {
  /** The step that first covers each crossing, or 0. */
  readonly coveredAt: Int32Array;
  readonly coveredCount: number;
  /** The value after each number of steps. */
  readonly totals: Float64Array;
}

export function replay(city: City, plan: Choice, value: number): string {
  const count = counted(plan.streets.length, 'street');
  if (plan.streets.length > city.maxStreets) {
    broken('count', `the plan has ${count}, but at most ${city.maxStreets} may be chosen`);
  }
  requireValue(value, coverageOf(city, plan).totals[plan.streets.length]);
  return `${count} worth ${value}`;
}

export function coverageOf({ readings, from, to, effects }: City, { streets }: Choice): Coverage {
  const chosen = new Uint8Array(from.length);
  const coveredAt = new Int32Array(readings.length);
  const totals = new Float64Array(streets.length + 1);
  let coveredCount = 0;
  const cover = (crossing: number, step: number): number => {
    if (coveredAt[crossing] > 0) return 0;
    coveredAt[crossing] = step;
    coveredCount++;
    return readings[crossing];
  };
  for (let step = 1; step <= streets.length; step++) {
    const street = streets[step - 1];
    if (street < 0 || street >= from.length) broken('street', `there is no street ${street + 1}`);
    if (chosen[street] === 1) broken('repeat', `street ${street + 1} is chosen twice`);
    chosen[street] = 1;
    totals[step] = totals[step - 1] + cover(from[street], step) + cover(to[street], step) - effects[street];
  }
  return { coveredAt, coveredCount, totals };
}
