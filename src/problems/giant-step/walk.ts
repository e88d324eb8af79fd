// What any list of landings does under the literal rules.
import { listed } from '../../text/wording.js';
import { type Listing, longestFirst, type Road } from './model.js';

export interface Fault {
  readonly rule: 'step' | 'pothole' | 'school';
  readonly message: string;
}

/** The first rule that the walk breaks, if any. */
export function findFault({ school, isPothole, isStep }: Road, landings: ArrayLike<number>): Fault | undefined {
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

/** How often a legal walk takes each length, the longest first. */
export function countSteps(listing: Listing, landings: ArrayLike<number>): number[] {
  const uses = new Map<number, number>();
  for (let index = 0; index < landings.length; index++) {
    const length = landings[index] - (index === 0 ? 0 : landings[index - 1]);
    uses.set(length, (uses.get(length) ?? 0) + 1);
  }
  return Array.from(longestFirst(listing), (length) => uses.get(length) ?? 0);
}

/** The lengths that a walk takes, with how often, the longest first. */
export function lengthsUsed(listing: Listing, counts: readonly number[]): { length: number; count: number }[] {
  const lengths = longestFirst(listing);
  return counts.flatMap((count, rank) => (count > 0 ? [{ length: lengths[rank], count }] : []));
}

/** `2 × 4 m, 1 × 3 m and 5 × 1 m`, or the like. */
export function describeUses(listing: Listing, counts: readonly number[]): string {
  const uses = lengthsUsed(listing, counts).map(({ length, count }) => `${count} × ${length} m`);
  return uses.length > 6 ? `${uses.slice(0, 5).join(', ')} and ${uses.length - 5} shorter lengths` : listed(uses);
}
