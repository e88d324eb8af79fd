import { MinHeap } from '../../../structures/min-heap.js';
import type { Choice, City } from '../model.js';

const MOST_CROSSINGS = 30;
const MOST_STREETS = 50;
const MOST_CHOSEN = 18;
/** The other streets of an excerpt are picked among so many of the best. */
const CANDIDATES = 400;

/** The part of a city that a picture shows. It has at least one crossing, and no two streets with the same ends. */
export interface Excerpt {
  /** Whether it lacks nothing but parallel streets. */
  readonly isWhole: boolean;
  readonly crossings: readonly number[];
  /** How many of the plan's first streets it stands for. */
  readonly steps: number;
  readonly chosen: readonly number[];
  readonly others: readonly number[];
}

interface Scope {
  readonly isWhole: boolean;
  readonly steps: number;
  /** The most other streets at one crossing. */
  readonly degree: number;
}

/** Ever smaller parts: the whole of a small city, the plan with its surroundings, the plan, and less and less of it. */
export function* excerptsOf(city: City, plan: Choice): Generator<Excerpt> {
  if (city.readings.length <= MOST_CROSSINGS && city.from.length <= MOST_STREETS) {
    yield excerptOf(city, plan, { isWhole: true, steps: plan.streets.length, degree: MOST_STREETS });
  }
  let steps = Math.min(plan.streets.length, MOST_CHOSEN);
  // The more of an excerpt the plan fills, the fewer other streets it takes to tangle it.
  yield excerptOf(city, plan, { isWhole: false, steps, degree: Math.ceil(8 / (steps + 1)) });
  do {
    yield excerptOf(city, plan, { isWhole: false, steps, degree: 0 });
    steps = Math.floor(0.7 * steps);
  } while (steps > 0);
}

function excerptOf(city: City, plan: Choice, { isWhole, steps, degree }: Scope): Excerpt {
  const { readings, from, to } = city;
  const pairs = new Set<number>();
  const pairOf = (street: number): number =>
    Math.min(from[street], to[street]) * readings.length + Math.max(from[street], to[street]);
  const crossings = new Set(isWhole ? readings.keys() : []);
  const take = (street: number, list: number[]): void => {
    pairs.add(pairOf(street));
    crossings.add(from[street]).add(to[street]);
    list.push(street);
  };
  const chosen: number[] = [];
  for (const street of plan.streets.subarray(0, steps)) if (!pairs.has(pairOf(street))) take(street, chosen);
  const others: number[] = [];
  const hasRoomAt = (crossing: number): boolean =>
    others.filter((street) => from[street] === crossing || to[street] === crossing).length < degree;
  const mostCrossings = Math.max(crossings.size, MOST_CROSSINGS - 6);
  for (const street of degree > 0 ? bestUnchosenAt(city, plan, crossings) : []) {
    const added = Number(!crossings.has(from[street])) + Number(!crossings.has(to[street]));
    if (crossings.size + added > mostCrossings || pairs.has(pairOf(street))) continue;
    if (hasRoomAt(from[street]) && hasRoomAt(to[street]) && others.length < MOST_STREETS) take(street, others);
  }
  if (crossings.size === 0) crossings.add(0);
  return { isWhole, crossings: [...crossings], steps, chosen, others };
}

/** The worthiest streets outside the plan that touch one of the crossings (any, if there is none), best first. */
function bestUnchosenAt({ readings, from, to, effects }: City, plan: Choice, crossings: ReadonlySet<number>): number[] {
  const inPlan = new Uint8Array(from.length);
  for (let step = 0; step < plan.streets.length; step++) inPlan[plan.streets[step]] = 1;
  const wanted = new Uint8Array(readings.length).fill(crossings.size === 0 ? 1 : 0);
  for (const crossing of crossings) wanted[crossing] = 1;
  const best = new MinHeap();
  for (let street = 0; street < from.length; street++) {
    if (wanted[from[street]] + wanted[to[street]] === 0 || inPlan[street] === 1) continue;
    const worth = readings[from[street]] + readings[to[street]] - effects[street];
    if (best.size === CANDIDATES && worth > best.leastKey()) best.pop();
    if (best.size < CANDIDATES) best.push(worth, street);
  }
  return Array.from({ length: best.size }, () => best.pop()).reverse();
}
