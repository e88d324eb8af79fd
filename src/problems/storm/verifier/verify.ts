import { counted } from '../../../text/wording.js';
import { broken, requireValue } from '../../common/verification.js';
import type { Choice, City } from '../model.js';

export { checkOptimalProof } from './check-proof.js';

export function replay({ readings, from, to, effects, maxStreets }: City, { streets }: Choice, value: number): string {
  const count = counted(streets.length, 'street');
  if (streets.length > maxStreets) broken('count', `the plan has ${count}, but at most ${maxStreets} may be chosen`);
  const chosen = new Uint8Array(from.length);
  const covered = new Uint8Array(readings.length);
  let total = 0;
  for (let step = 0; step < streets.length; step++) {
    const street = streets[step];
    if (street < 0 || street >= from.length) broken('street', `there is no street ${street + 1}`);
    if (chosen[street] === 1) broken('repeat', `street ${street + 1} is chosen twice`);
    if (covered[from[street]] === 0) total += readings[from[street]];
    if (covered[to[street]] === 0) total += readings[to[street]];
    total -= effects[street];
    chosen[street] = 1;
    covered[from[street]] = 1;
    covered[to[street]] = 1;
  }
  requireValue(value, total);
  return `${count} worth ${total}`;
}
