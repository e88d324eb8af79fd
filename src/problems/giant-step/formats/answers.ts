import { anyInteger, narrowed } from '../../../text/quantity.js';
import type { Scanner } from '../../../text/scanner.js';
import { counted, listed } from '../../../text/wording.js';
import type { Claim } from '../../common/answers.js';
import { type Column, toNumbers } from '../../common/columns.js';
import { SCHOOL } from '../limits.js';
import { countSteps, type Road } from '../model.js';
import { findFault, firstDifference } from '../verifier.js';
import { NO_WALK } from './text.js';

const STEP_COUNT = narrowed(anyInteger(`${NO_WALK} or the number of steps`), NO_WALK, SCHOOL.max);

/** The statement's score for a walk that first falls short on the longest step, on the second, or on a later one. */
const PARTIAL_SCORES = [0, 0.2, 0.5];

export function readClaim(scanner: Scanner, road: Road): Claim<Column> {
  const stepCount = scanner.count(STEP_COUNT, 1);
  if (stepCount === NO_WALK) return { says: 'infeasible' };
  const [landings] = scanner.wideColumns(stepCount, [anyInteger('the place of a landing')]);
  const fault = findFault(road, landings);
  if (fault) return { says: 'illegal', reason: `${fault.message} (rule: ${fault.rule})` };
  return { says: 'value', value: countSteps(road, landings), replayed: true };
}

export function compare(one: Column, other: Column): number {
  const rank = firstDifference(one, other);
  return rank < 0 ? 0 : one[rank] - other[rank];
}

export function describe(counts: Column): string {
  return `step counts of ${listed(toNumbers(counts))} (longest step first)`;
}

export function difference(claimed: Column, best: Column): string {
  const rank = firstDifference(claimed, best);
  const step = ['the longest step', 'the second longest step'][rank] ?? `step length ${rank + 1}, from the longest,`;
  return `${step} is taken ${counted(claimed[rank], 'time')}, but the best walk takes it ${counted(best[rank], 'time')}`;
}

export function partialScore(claimed: Column, best: Column): number {
  return PARTIAL_SCORES[Math.min(firstDifference(claimed, best), PARTIAL_SCORES.length - 1)];
}
