import type { Column } from '../common/columns.js';
import type { Infeasible, Optimal } from '../common/solution.js';

/** An instance as it is listed. */
export interface Listing {
  readonly school: number;
  readonly potholes: Int32Array;
  readonly steps: Int32Array;
}

export interface Road extends Listing {
  /** 1 at each place with a pothole, and at each length of a step. */
  readonly isPothole: Uint8Array;
  readonly isStep: Uint8Array;
}

export interface Walk {
  readonly landings: Column;
}

export type Result = Optimal<Column, Walk> | Infeasible;

/** Marks the potholes and the steps. `refuse` is told of the first entry that repeats an earlier one. */
export function markRoad(
  listing: Listing,
  refuse: (list: 'potholes' | 'steps', index: number, reason: string) => never,
): Road {
  const { school, potholes, steps } = listing;
  const marksOf = (list: 'potholes' | 'steps', greatest: number): Uint8Array => {
    const marks = new Uint8Array(greatest + 1);
    const repeat = markUntilRepeat(listing[list], marks);
    if (repeat >= 0) refuse(list, repeat, repeated(list, listing[list][repeat]));
    return marks;
  };
  return {
    school,
    potholes,
    steps,
    isPothole: marksOf('potholes', school),
    isStep: marksOf('steps', greatestOf(steps)),
  };
}

export function repeated(list: 'potholes' | 'steps', value: number): string {
  return `expected ${list} that all differ, found ${value} again`;
}

function markUntilRepeat(values: Int32Array, marks: Uint8Array): number {
  for (let index = 0; index < values.length; index++) {
    if (marks[values[index]]++ > 0) return index;
  }
  return -1;
}

function greatestOf(values: Int32Array): number {
  let greatest = 0;
  for (let index = 0; index < values.length; index++) if (values[index] > greatest) greatest = values[index];
  return greatest;
}

/** The order of a solution's value. */
export function longestFirst({ steps, isStep }: Road): Int32Array {
  const lengths = new Int32Array(steps.length);
  for (let rank = 0, length = isStep.length - 1; length > 0; length--)
    if (isStep[length] === 1) lengths[rank++] = length;
  return lengths;
}

/** How often a legal walk takes each length, the longest first. */
export function countSteps(road: Road, landings: Column): Int32Array {
  const uses = new Int32Array(road.isStep.length);
  for (let step = 0; step < landings.length; step++) uses[landings[step] - (step === 0 ? 0 : landings[step - 1])]++;
  const counts = longestFirst(road);
  for (let rank = 0; rank < counts.length; rank++) counts[rank] = uses[counts[rank]];
  return counts;
}
