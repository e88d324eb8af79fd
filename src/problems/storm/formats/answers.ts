import type { Scanner } from '../../../text/scanner.js';
import { type Claim, readNumberClaim } from '../../common/answers.js';

export { higherIsBetter as compare } from '../../common/answers.js';

export function readClaim(scanner: Scanner): Claim<number> {
  return readNumberClaim(scanner, 'the greatest value');
}

export function describe(value: number): string {
  return `a value of ${value}`;
}
