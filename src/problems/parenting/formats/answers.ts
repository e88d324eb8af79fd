import type { Scanner } from '../../../text/scanner.js';
import { counted } from '../../../text/wording.js';
import { type Claim, readNumberClaim } from '../../common/answers.js';

export { lowerIsBetter as compare } from '../../common/answers.js';

export function readClaim(scanner: Scanner, _rota: unknown, index: number): Claim<number> {
  scanner.expect('Case');
  scanner.expect(`#${index + 1}:`);
  return readNumberClaim(scanner, 'the number of handovers');
}

export function describe(handovers: number): string {
  return counted(handovers, 'handover');
}
