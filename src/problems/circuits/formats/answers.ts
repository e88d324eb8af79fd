import type { Scanner } from '../../../text/scanner.js';
import { counted } from '../../../text/wording.js';
import { type Claim, readNumberClaim } from '../../common/answers.js';

export { higherIsBetter as compare } from '../../common/answers.js';

const ADDED = 'the number of added components';

export function readClaim(scanner: Scanner): Claim<number> {
  const claim = readNumberClaim(scanner, ADDED);
  // A search that has found no plan could not refute it.
  if (claim.says === 'value' && claim.value < 0) scanner.unexpected(`${ADDED} (0 or more) or "impossible"`);
  return claim;
}

export function describe(added: number): string {
  return counted(added, 'added component');
}
