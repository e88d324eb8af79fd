import type { Scanner } from '../../../text/scanner.js';
import { type Claim, readNumberClaim } from '../../common/answers.js';
import { NO_WIN } from './text.js';

export { lowerIsBetter as compare } from '../../common/answers.js';

export function readClaim(scanner: Scanner): Claim<number> {
  return readNumberClaim(scanner, 'the total cost', NO_WIN);
}

export function describe(cost: number): string {
  return `a cost of ${cost}`;
}
