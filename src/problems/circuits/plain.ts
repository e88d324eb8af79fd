import { Scanner } from '../../text/scanner.js';
import { chipOf } from './model.js';
import { openingOf, searchSteps } from './solver/solve.js';
import { readInstance } from './formats/text.js';

/** From the statement's input to its output. */
export function solvePlain(input: Uint8Array): string {
  const standing = openingOf(chipOf(readInstance(new Scanner(input))));
  if (!standing.settled) {
    const steps = searchSteps(standing);
    while (!steps.next().done);
  }
  return `${standing.best ? standing.value : 'impossible'}\n`;
}
