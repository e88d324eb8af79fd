import { Scanner } from '../../text/scanner.js';
import { bestCover } from './solver/solve.js';
import { formatValues, readCities } from './formats/text.js';

/** From the statement's input to its output, building no plan. */
export function solvePlain(input: Uint8Array): string {
  return formatValues(readCities(new Scanner(input), (city) => bestCover(city).matching.weight));
}
