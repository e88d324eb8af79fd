import type { Scanner } from '../../../text/scanner.js';
import { type Claim, readNumberClaim } from '../../common/answers.js';

export { lowerIsBetter as compare } from '../../common/answers.js';

export function readClaim(scanner: Scanner): Claim<number> {
  return readNumberClaim(scanner, 'the total fatigue');
}

export function describe(fatigue: number): string {
  return `a fatigue of ${fatigue}`;
}
