import type { Scanner } from '../../../text/scanner.js';
import { counted } from '../../../text/wording.js';
import { type Claim, readNumberClaim } from '../../common/answers.js';

export { higherIsBetter as compare } from '../../common/answers.js';

export function readClaim(scanner: Scanner): Claim<number> {
  return readNumberClaim(scanner, 'the number of added components');
}

export function describe(added: number): string {
  return counted(added, 'added component');
}
