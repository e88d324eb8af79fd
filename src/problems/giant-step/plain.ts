import { Scanner } from '../../text/scanner.js';
import { formatWalk, read } from './formats/text.js';
import { findLastSteps, traceLandings } from './solver.js';

/** From the statement's input to its output, counting no steps. */
export function solvePlain(input: Uint8Array): string {
  const [road] = read(new Scanner(input));
  return formatWalk(traceLandings(findLastSteps(road)));
}
