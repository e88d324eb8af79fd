import { Scanner } from '../../text/scanner.js';
import { format, readCities } from './formats/text.js';
import { bestCover } from './solver/solve.js';

/** From the statement's input to its output, building no plan. */
export function solvePlain(input: Uint8Array): string {
  return format(readCities(new Scanner(input), (city) => ({ value: bestCover(city).matching.weight })));
}
