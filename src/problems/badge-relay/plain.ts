import { writtenBytes } from '../../text/byte-writer.js';
import { Scanner } from '../../text/scanner.js';
import { read, writeTotals } from './formats/text.js';
import { solve } from './solver/solve.js';

/** From the statement's input to its output. */
export function solvePlain(input: Uint8Array): Uint8Array {
  const [facility] = read(new Scanner(input));
  return writtenBytes((writer) => writeTotals(solve(facility).value, writer));
}
