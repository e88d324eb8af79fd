import { counted, listed } from '../../text/wording.js';
import type { Column } from '../common/columns.js';
import { broken } from '../common/verification.js';
import { countSteps, longestFirst, type Road, type Walk } from './model.js';

interface Fault {
  readonly rule: 'step' | 'pothole' | 'school';
  readonly message: string;
}

export function replay(road: Road, { landings }: Walk, value: Column): string {
  const fault = findFault(road, landings);
  if (fault) broken(fault.rule, fault.message);
  const counts = countSteps(road, landings);
  if (value.length !== counts.length) {
    broken('value', `the value has ${counted(value.length, 'count')} for ${counted(counts.length, 'step length')}`);
  }
  const rank = firstDifference(counts, value);
  if (rank >= 0) {
    const taken = `${counted(counts[rank], 'step')} of ${longestFirst(road)[rank]} m`;
    broken('value', `the walk takes ${taken}, not the claimed ${value[rank]}`);
  }
  return describeUses(road, counts);
}

/** The first rule that the walk breaks, if any. */
export function findFault({ school, isPothole, isStep }: Road, landings: Column): Fault | undefined {
  let place = 0;
  for (let index = 0; index < landings.length; index++) {
    const landing = landings[index];
    if (isStep[landing - place] !== 1) {
      return {
        rule: 'step',
        message: `step ${index + 1} goes from ${place} to ${landing}, but no step is ${landing - place} m long`,
      };
    }
    if (landing > school)
      return { rule: 'school', message: `step ${index + 1} lands at ${landing}, past the school at ${school}` };
    if (isPothole[landing]) return { rule: 'pothole', message: `step ${index + 1} lands in the pothole at ${landing}` };
    place = landing;
  }
  return place === school
    ? undefined
    : { rule: 'school', message: `the walk ends at ${place}, short of the school at ${school}` };
}

/** The rank of the longest step on whose count two values differ, or -1. */
export function firstDifference(one: Column, other: Column): number {
  for (let rank = 0; rank < one.length; rank++) if (one[rank] !== other[rank]) return rank;
  return -1;
}

/** The lengths that a walk takes, with how often, the longest first. */
export function lengthsUsed(road: Road, counts: Column): { length: number; count: number }[] {
  const lengths = longestFirst(road);
  const used = [];
  for (let rank = 0; rank < counts.length; rank++) {
    if (counts[rank] > 0) used.push({ length: lengths[rank], count: counts[rank] });
  }
  return used;
}

/** `2 × 4 m, 1 × 3 m and 5 × 1 m`, or the like. */
export function describeUses(road: Road, counts: Column): string {
  const uses = lengthsUsed(road, counts).map(({ length, count }) => `${count} × ${length} m`);
  return uses.length > 6 ? `${uses.slice(0, 5).join(', ')} and ${uses.length - 5} shorter lengths` : listed(uses);
}
