import { Scanner } from '../../text/scanner.js';
import type { Feasible, Unknown } from '../common/solution.js';
import { read } from './formats/text.js';
import { searchOn } from './search.js';
import { openingOf } from './solver/opening.js';
import type { Progress } from './solver/progress.js';
import { searchSteps } from './solver/solve.js';

/** From the statement's input to its output, building no plan. */
export function solvePlain(input: Uint8Array): string {
  const progress = openingOf(read(new Scanner(input))[0]);
  if (!progress.settled) {
    const steps = searchSteps(progress);
    while (!steps.next().done);
  }
  return outputOf(progress);
}

/** The same, for a caller who may stop it. Most chips need no search, and so never ask for the signal. */
export function searchPlain(
  input: Uint8Array,
  stopSignal: () => AbortSignal,
  onStopped: (best: Feasible<unknown> | Unknown) => void,
): string | Promise<string> {
  const progress = openingOf(read(new Scanner(input))[0]);
  if (progress.settled) return outputOf(progress);
  return searchOn(progress, { signal: stopSignal() }).then((result) => {
    if (result.status === 'feasible' || result.status === 'unknown') onStopped(result);
    return outputOf(progress);
  });
}

function outputOf({ best, value, settled }: Progress): string {
  return `${best ? value : settled ? 'impossible' : 'unknown'}\n`;
}
