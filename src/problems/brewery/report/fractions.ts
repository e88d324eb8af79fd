import type { Rational } from '../../../engines/rational.js';
import { grouped } from '../../../text/wording.js';
import type { ExplainOptions } from '../../common/solution.js';
import { showFraction } from '../formats/wording.js';

/** A fraction for an explanation: rounded past `room` characters, unless it is asked for in full. */
export function tellFraction(value: Rational, { full }: ExplainOptions, room?: number): string {
  return grouped(showFraction(value, full ? Infinity : room));
}
