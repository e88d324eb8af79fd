import { Scanner } from '../../text/scanner.js';
import { format, NO_WIN, read } from './formats/text.js';
import { leastCost } from './solver/walls.js';

/** From the statement's input to its output, building no plan. */
export function solvePlain(input: Uint8Array): string {
  return format(read(new Scanner(input)).map((chase) => ({ value: leastCost(chase) ?? NO_WIN })));
}
