import { Scanner } from '../../text/scanner.js';
import { cheapestRelay } from './solver/solve.js';
import { formatFatigue, readField } from './formats/text.js';

/** From the statement's input to its output, building no plan. */
export function solvePlain(input: Uint8Array): string {
  return formatFatigue(cheapestRelay(readField(new Scanner(input))).fatigue);
}
