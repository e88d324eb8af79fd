// What all walks to the school have in common, read off the solver's last steps.
import type { Road } from '../model.js';

/** The places on some walk to the school: in order, and marked with 1. */
export interface Places {
  readonly list: Int32Array;
  readonly marks: Uint8Array;
}

/** A walk that ends with a step of `ending`, and the longest length that it takes less often than the best walk. */
export interface Rival {
  readonly ending: number;
  readonly length: number;
  readonly count: number;
  readonly bestCount: number;
}

type Uses = ReadonlyMap<number, number>;

/** Home, and every place that a walk from there reaches. */
export function placesReached(lastSteps: Int32Array): Int32Array {
  const places = new Int32Array(lastSteps.length);
  let count = 1;
  for (let place = 1; place < lastSteps.length; place++) if (lastSteps[place] > 0) places[count++] = place;
  return places.subarray(0, count);
}

export function placesOnWalks({ school, steps }: Road, lastSteps: Int32Array): Places {
  const reached = placesReached(lastSteps);
  const marks = new Uint8Array(school + 1);
  marks[school] = 1;
  let first = reached.length;
  for (let rank = reached.length - 1; rank >= 0; rank--) {
    const place = reached[rank];
    for (let step = 0; step < steps.length && marks[place] === 0; step++) {
      if (place + steps[step] <= school) marks[place] = marks[place + steps[step]];
    }
    if (marks[place] === 1) reached[--first] = place;
  }
  return { list: reached.subarray(first), marks };
}

/** Where some walk to the school starts a step of this length. */
export function startsOf(length: number, { list, marks }: Places): number[] {
  const starts: number[] = [];
  for (let rank = 0; rank < list.length && list[rank] + length < marks.length; rank++) {
    if (marks[list[rank] + length] === 1) starts.push(list[rank]);
  }
  return starts;
}

/** The most of those steps that do not overlap: the earliest is never a bad choice. */
export function mostApart(starts: readonly number[], length: number): number {
  let count = 0;
  for (let rank = 0, free = 0; rank < starts.length; rank++) {
    if (starts[rank] < free) continue;
    free = starts[rank] + length;
    count++;
  }
  return count;
}

/** Of the best walks that end with each length, the one that comes closest to the best without equalling it. */
export function bestOtherEnding({ school, steps }: Road, lastSteps: Int32Array): Rival | undefined {
  const best = usesEndingWith(lastSteps[school], lastSteps);
  let rival: { ending: number; uses: Uses } | undefined;
  for (let step = 0; step < steps.length; step++) {
    const ending = steps[step];
    if (ending > school || ending === lastSteps[school] || (ending < school && lastSteps[school - ending] === 0))
      continue;
    const uses = usesEndingWith(ending, lastSteps);
    if (longestAhead(best, uses) === 0) continue;
    if (!rival || longestAhead(uses, rival.uses) > longestAhead(rival.uses, uses)) rival = { ending, uses };
  }
  if (!rival) return undefined;
  const length = longestAhead(best, rival.uses);
  return { ending: rival.ending, length, count: rival.uses.get(length) ?? 0, bestCount: best.get(length) ?? 0 };
}

function usesEndingWith(ending: number, lastSteps: Int32Array): Uses {
  const uses = new Map([[ending, 1]]);
  for (let place = lastSteps.length - 1 - ending; place > 0; ) {
    const length = lastSteps[place];
    let run = 0;
    for (; lastSteps[place] === length; place -= length) run++;
    uses.set(length, (uses.get(length) ?? 0) + run);
  }
  return uses;
}

/** The longest length that one walk takes more often than another, or 0. */
function longestAhead(one: Uses, other: Uses): number {
  let longest = 0;
  for (const [length, count] of one) if (length > longest && count > (other.get(length) ?? 0)) longest = length;
  return longest;
}
