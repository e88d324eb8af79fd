import type { Scanner } from '../../../text/scanner.js';
import { counted } from '../../../text/wording.js';
import { type Claim, readNumberClaim } from '../../common/answers.js';

export { lowerIsBetter as compare } from '../../common/answers.js';

export function readClaim(scanner: Scanner): Claim<number> {
  return readNumberClaim(scanner, 'the energy paid');
}

export function describe(energy: number): string {
  return `${counted(energy, 'unit')} of energy`;
}
