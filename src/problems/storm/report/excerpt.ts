import type { Instance, Plan } from '../types.js';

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
  /** By the whole plan. */
  readonly covered: ReadonlySet<number>;
}

export function excerptOf(instance: Instance, plan: Plan): Excerpt {
  const { readings, streets } = instance;
  const endsOf = (street: number): number[] => [streets[street].from, streets[street].to];
  const pairOf = (street: number): string => String(endsOf(street).sort((a, b) => a - b));
  const isWhole = readings.length <= MOST_CROSSINGS && streets.length <= MOST_STREETS;
  const chosen = isWhole ? plan.streets : plan.streets.slice(0, MOST_CHOSEN);
  const crossings = new Set(isWhole ? readings.keys() : chosen.flatMap(endsOf));
  // The more of an excerpt the plan fills, the fewer other streets it takes to tangle it.
  const mostAtCrossing = isWhole ? Infinity : Math.ceil(8 / (chosen.length + 1));
  const pairs = new Set(chosen.map(pairOf));
  const degrees = new Uint8Array(readings.length);
  const others: number[] = [];
  for (const street of unchosenBestFirst(instance, plan, crossings)) {
    const ends = endsOf(street);
    const fits = crossings.size + ends.filter((end) => !crossings.has(end)).length <= MOST_CROSSINGS;
    if (!fits || ends.some((end) => degrees[end] >= mostAtCrossing) || pairs.has(pairOf(street))) continue;
    pairs.add(pairOf(street));
    for (const end of ends) {
      crossings.add(end);
      degrees[end]++;
    }
    if (others.push(street) === MOST_STREETS) break;
  }
  if (crossings.size === 0) crossings.add(0);
  return { isWhole, crossings: [...crossings], chosen, others, covered: new Set(plan.streets.flatMap(endsOf)) };
}

/** Those that touch one of the crossings, or all if there is none. */
function unchosenBestFirst({ readings, streets }: Instance, plan: Plan, crossings: ReadonlySet<number>): number[] {
  const inPlan = new Set(plan.streets);
  const worths = streets.map(({ from, to, effect }) => readings[from] + readings[to] - effect);
  const touches = streets.map(({ from, to }) => crossings.size === 0 || crossings.has(from) || crossings.has(to));
  return [...streets.keys()]
    .filter((street) => touches[street] && !inPlan.has(street))
    .sort((a, b) => worths[b] - worths[a]);
}
