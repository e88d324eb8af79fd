import { sortIndices } from '../../../structures/radix-sort.js';
import { toNumbers } from '../../common/columns.js';
import { READING } from '../limits.js';
import type { Choice, City } from '../model.js';

const MOST_CROSSINGS = 30;
const MOST_STREETS = 50;
const MOST_CHOSEN = 14;

/** The part of a city that a picture shows. It has at least one crossing. */
export interface Excerpt {
  /** Whether it lacks nothing but parallel streets. */
  readonly isWhole: boolean;
  readonly crossings: readonly number[];
  readonly chosen: readonly number[];
  readonly others: readonly number[];
}

export function excerptOf(city: City, plan: Choice): Excerpt {
  const { readings, from, to } = city;
  const endsOf = (street: number): number[] => [from[street], to[street]];
  const pairOf = (street: number): string => String(endsOf(street).sort((a, b) => a - b));
  const isWhole = readings.length <= MOST_CROSSINGS && from.length <= MOST_STREETS;
  const chosen = toNumbers(isWhole ? plan.streets : plan.streets.subarray(0, MOST_CHOSEN));
  const crossings = new Set(isWhole ? readings.keys() : chosen.flatMap(endsOf));
  // The more of an excerpt the plan fills, the fewer other streets it takes to tangle it.
  const mostAtCrossing = isWhole ? Infinity : Math.ceil(8 / (chosen.length + 1));
  const pairs = new Set(chosen.map(pairOf));
  const degrees = new Uint8Array(readings.length);
  const others: number[] = [];
  const candidates = bestFirst(city, unchosenAt(city, plan, crossings));
  for (let rank = 0; rank < candidates.length; rank++) {
    const street = candidates[rank];
    if (degrees[from[street]] >= mostAtCrossing || degrees[to[street]] >= mostAtCrossing) continue;
    const added = Number(!crossings.has(from[street])) + Number(!crossings.has(to[street]));
    if (crossings.size + added > MOST_CROSSINGS || pairs.has(pairOf(street))) continue;
    pairs.add(pairOf(street));
    for (const end of endsOf(street)) {
      crossings.add(end);
      degrees[end]++;
    }
    if (others.push(street) === MOST_STREETS) break;
  }
  if (crossings.size === 0) crossings.add(0);
  return { isWhole, crossings: [...crossings], chosen, others };
}

/** The streets outside the plan that touch one of the crossings, or all of them if there is none. */
function unchosenAt({ readings, from, to }: City, { streets }: Choice, crossings: ReadonlySet<number>): Int32Array {
  const inPlan = new Uint8Array(from.length);
  for (let step = 0; step < streets.length; step++) inPlan[streets[step]] = 1;
  const wanted = new Uint8Array(readings.length).fill(crossings.size === 0 ? 1 : 0);
  for (const crossing of crossings) wanted[crossing] = 1;
  const found = new Int32Array(from.length);
  let count = 0;
  for (let street = 0; street < from.length; street++) {
    if (wanted[from[street]] + wanted[to[street]] > 0 && inPlan[street] === 0) found[count++] = street;
  }
  return found.subarray(0, count);
}

function bestFirst({ readings, from, to, effects }: City, streets: Int32Array): Int32Array {
  // What a street lacks of the greatest possible worth fits in 32 bits, unsigned.
  const lacks = streets.map(
    (street) => 2 * READING.max - readings[from[street]] - readings[to[street]] + effects[street],
  );
  const order = new Int32Array(streets.length);
  sortIndices(lacks, order, new Int32Array(streets.length));
  return order.map((index) => streets[index]);
}
