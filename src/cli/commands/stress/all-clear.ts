// The report on a run that found no fault: how much that says, and no more.
import type { JuryPrograms } from '../../../judge/jury-programs.js';
import { describeSize } from '../../../judge/size.js';
import type { Supply } from '../../../judge/stress/supply.js';
import type { Tally } from '../../../judge/stress/tally.js';
import type { InputKind, Testable } from '../../../testable.js';
import { counted, grouped, listed } from '../../../text/wording.js';
import { juryNotes, lacksJury } from '../../jury.js';
import { UsageError } from '../../usage-error.js';

export interface Search {
  readonly problem: Testable;
  readonly programs: JuryPrograms;
  readonly supply: Supply;
  readonly tally: Tally;
  readonly seconds: number;
  readonly subtask: string | undefined;
}

export function allClearLines(search: Search): string[] {
  const { problem, programs, tally, seconds } = search;
  const largest = tally.largest ? `. The largest had ${describeSize(tally.largest)}` : '';
  const extent = `in ${counted(tally.tried, 'input')} and ${seconds.toFixed(1)} s${largest}`;
  if (lacksJury(problem, programs)) {
    const caveat = 'No answer was checked: without a --reference, only crashes, time and memory are tested.';
    return [`No crash or broken limit found ${extent}.`, caveat, ...gaps(search)];
  }
  return [`No fault found ${extent}.`, ...doubts(search), ...juryNotes(problem, programs), ...gaps(search)];
}

function doubts({ tally: { tried, unconfirmed, largestAccepted } }: Search): string[] {
  if (unconfirmed === 0) return [];
  if (largestAccepted === undefined) return ['Every answer is unconfirmed: none was shown to be right or wrong.'];
  const right = `${grouped(tried - unconfirmed)} right, on inputs of up to ${describeSize(largestAccepted)}`;
  return [`Answers: ${right}; ${grouped(unconfirmed)} unconfirmed.`];
}

function gaps({ supply, subtask, tally }: Search): string[] {
  const names = (kinds: readonly InputKind[]): string =>
    listed(
      kinds.map(({ name }) => name),
      Infinity,
    );
  const [untried, leftOut] = [supply.untried(), supply.leftOut()];
  const lines: string[] = [];
  if (supply.isMonotonous() && tally.tried > 1) {
    lines.push('The generator gave the same input every time: seed it with its argument.');
  }
  if (untried.length > 0) {
    lines.push(
      `The budget ended with these kinds untried: ${names(untried)}. Raise --budget, or name one with --kind.`,
    );
  }
  if (leftOut.length > 0) {
    const cause = subtask === undefined ? `(${supply.refusal?.message})` : `of subtask ${subtask}`;
    lines.push(`Left out, for giving no input ${cause}: ${names(leftOut)}.`);
  }
  return lines;
}

/** Why the program got no verdict at all. */
export function nothingTried({ supply, subtask }: Search): Error {
  if (supply.leftOut().length > 0 && supply.untried().length === 0) {
    return supply.refusal ?? new UsageError(`no input was tried: none of these kinds gave one of subtask ${subtask}`);
  }
  return new UsageError('no input was tried to its end within the budget: raise --budget, or lower --time-limit');
}
