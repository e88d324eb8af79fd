import { Scanner } from '../../text/scanner.js';
import { format, read } from './formats/text.js';
import { solve } from './solver/solve.js';

/** From the statement's input to its output. */
export function solvePlain(input: Uint8Array): string {
  return format(read(new Scanner(input)).map(solve));
}
