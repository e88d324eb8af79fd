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
const LANDING = anyInteger('the place of a landing');

/** The statement's score for a walk that first falls short on the longest step, on the second, or on a later one. */
const PARTIAL_SCORES = [0, 0.2, 0.5];

export function readClaim(scanner: Scanner, road: Road, index: number, roads: number): Claim<Column> {
  const start = scanner.mark();
  const stepCount = scanner.int(STEP_COUNT);
  if (stepCount === NO_WALK) return { says: 'infeasible' };
  // A wrong count is the fault to name, whatever it makes of the steps. Only the last walk shows where it ends.
  const places: number[] = [];
  while (!scanner.atEnd() && (places.length < stepCount || index === roads - 1)) places.push(scanner.int(LANDING));
  if (places.length !== stepCount) {
    const follow = counted(places.length, 'landing follows', 'landings follow');
    scanner.failAt(start, 0, `the number of steps is given as ${stepCount}, but ${follow}`);
  }
  if (places[0] === 0) scanner.failAt(start, 1, 'home, at 0, is no landing: it is neither listed nor counted');
  const landings = new Float64Array(places);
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
  const step = ['the longest step', 'the second longest step'][rank] ?? `the ${ordinal(rank + 1)} longest step`;
  return `${step} is taken ${counted(claimed[rank], 'time')}, but the best walk takes it ${counted(best[rank], 'time')}`;
}

function ordinal(rank: number): string {
  const isTeen = Math.floor(rank / 10) % 10 === 1;
  return `${rank}${(!isTeen && ['st', 'nd', 'rd'][(rank % 10) - 1]) || 'th'}`;
}

export function partialScore(claimed: Column, best: Column): number {
  return PARTIAL_SCORES[Math.min(firstDifference(claimed, best), PARTIAL_SCORES.length - 1)];
}
