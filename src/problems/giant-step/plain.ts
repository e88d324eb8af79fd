import { Scanner } from '../../text/scanner.js';
import { SCHOOL } from './limits.js';
import { findLastSteps, traceLandings } from './solver.js';
import { NO_WALK, readRoad } from './formats/text.js';

const ZERO = 48;
const SPACE = 32;
const LINE_FEED = 10;

/** From the statement's input to its output, in typed arrays throughout. */
export function solvePlain(input: Uint8Array): Uint8Array {
  return formatWalk(traceLandings(findLastSteps(readRoad(new Scanner(input)))));
}

/** Written as bytes, since a long walk would spend more time in strings than in the solver. */
function formatWalk(landings: Int32Array | undefined): Uint8Array {
  const heading = new TextEncoder().encode(`${landings?.length ?? NO_WALK}\n`);
  if (!landings) return heading;
  const bytes = new Uint8Array(heading.length + landings.length * (String(SCHOOL.max).length + 1));
  const start = writeBackwards(landings, bytes) - heading.length;
  bytes[bytes.length - 1] = LINE_FEED;
  bytes.set(heading, start);
  return bytes.subarray(start);
}

/** Fills the end of `bytes` with the numbers, a space after each, and returns where they start. */
function writeBackwards(numbers: Int32Array, bytes: Uint8Array): number {
  let at = bytes.length;
  for (let index = numbers.length - 1; index >= 0; index--) {
    bytes[--at] = SPACE;
    for (let rest = numbers[index]; rest > 0; rest = (rest / 10) | 0) bytes[--at] = ZERO + (rest % 10);
  }
  return at;
}
