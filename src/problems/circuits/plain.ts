import { Scanner } from '../../text/scanner.js';
import { read } from './formats/text.js';
import { openingOf } from './solver/opening.js';
import { searchSteps } from './solver/solve.js';

/** From the statement's input to its output, building no plan. */
export function solvePlain(input: Uint8Array): string {
  const progress = openingOf(read(new Scanner(input))[0]);
  if (!progress.settled) {
    const steps = searchSteps(progress);
    while (!steps.next().done);
  }
  return `${progress.best ? progress.value : 'impossible'}\n`;
}
