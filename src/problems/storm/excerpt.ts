import type { Instance, Plan } from './types.js';

const MOST_CROSSINGS = 36;
const MOST_STREETS = 60;
const MOST_CHOSEN = 14;
/** In an excerpt, more unchosen streets than this at one crossing would only tangle it. */
const MOST_AT_CROSSING = 2;

/** The part of a city that a picture shows. */
export interface Excerpt {
  /** Whether it lacks nothing but parallel streets. */
  readonly isWhole: boolean;
  readonly crossings: readonly number[];
  readonly chosen: readonly number[];
  readonly others: readonly number[];
  /** By the whole plan. */
  readonly covered: ReadonlySet<number>;
}

export function excerptOf({ readings, streets }: Instance, plan: Plan): Excerpt {
  const endsOf = (street: number): number[] => [streets[street].from, streets[street].to];
  const pairOf = (street: number): string => String(endsOf(street).sort((a, b) => a - b));
  const worth = (street: number): number =>
    readings[streets[street].from] + readings[streets[street].to] - streets[street].effect;
  const isWhole = readings.length <= MOST_CROSSINGS && streets.length <= MOST_STREETS;
  const chosen = isWhole ? plan.streets : plan.streets.slice(0, MOST_CHOSEN);
  const crossings = new Set(isWhole ? readings.keys() : chosen.flatMap(endsOf));
  const inPlan = new Set(plan.streets);
  const touches = (street: number): boolean =>
    crossings.size === 0 || crossings.has(streets[street].from) || crossings.has(streets[street].to);
  const bestFirst = [...streets.keys()]
    .filter((street) => touches(street) && !inPlan.has(street))
    .sort((a, b) => worth(b) - worth(a));

  const pairs = new Set(chosen.map(pairOf));
  const degrees = new Uint8Array(readings.length);
  const others: number[] = [];
  for (const street of bestFirst) {
    const ends = endsOf(street);
    if (!isWhole && ends.some((end) => degrees[end] >= (chosen.length > 3 ? MOST_AT_CROSSING : 3 * MOST_AT_CROSSING)))
      continue;
    if (crossings.size + ends.filter((end) => !crossings.has(end)).length > MOST_CROSSINGS) continue;
    if (pairs.has(pairOf(street))) continue;
    pairs.add(pairOf(street));
    others.push(street);
    for (const end of ends) {
      crossings.add(end);
      degrees[end]++;
    }
  }
  return { isWhole, crossings: [...crossings], chosen, others, covered: new Set(plan.streets.flatMap(endsOf)) };
}
