import { writtenBytes } from '../../text/byte-writer.js';
import { Scanner } from '../../text/scanner.js';
import { read, writeWalk } from './formats/text.js';
import { findLastSteps, traceLandings } from './solver.js';

/** From the statement's input to its output, counting no steps. */
export function solvePlain(input: Uint8Array): Uint8Array {
  const [road] = read(new Scanner(input));
  return writtenBytes((writer) => writeWalk(traceLandings(findLastSteps(road)), writer));
}
