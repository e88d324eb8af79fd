import { Scanner } from '../../text/scanner.js';
import { fastestRelays } from './solver/solve.js';
import { formatTotals, readFacility } from './formats/text.js';

/** From the statement's input to its output, building no plan. */
export function solvePlain(input: Uint8Array): Uint8Array {
  return formatTotals(fastestRelays(readFacility(new Scanner(input))).totals);
}
