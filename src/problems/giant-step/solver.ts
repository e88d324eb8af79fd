// The best walk, in O(e + f k min(f, k)) for a road of e metres with f safe places and k step lengths.
//
// Adding one step to two walks keeps their order, so the best walk to a place extends the best walk to an earlier one.
// Each reachable place therefore keeps the counts of just its best walk: how often that takes each length.
import { countSteps, type Result, type Road } from './model.js';

/**
 * Counts are packed into a row of words. Each word is a number in mixed radix below 2^53, with a digit for each of
 * several lengths that no walk can overflow. Longer steps have the higher digits and the later words, so rows compare
 * from their last word down.
 */
interface Packing {
  /** The lengths that may be of use, shortest first. */
  readonly lengths: Int32Array;
  /** Taking a length adds its weight to its word. */
  readonly words: Int32Array;
  readonly weights: Float64Array;
  readonly width: number;
}

export function solve(road: Road): Result {
  const lastSteps = findLastSteps(road);
  const landings = traceLandings(lastSteps);
  if (landings) return { status: 'optimal', value: countSteps(road, landings), plan: { landings } };
  const furthest = lastSteps.findLastIndex((length) => length > 0);
  const stuck = furthest < 0 ? 'from home' : `from ${furthest}, the furthest place within reach,`;
  return { status: 'infeasible', reason: `${stuck} every step lands in a pothole or past the school` };
}

/** For each place, the length of the last step of the best walk to it, or 0 if no step reaches it. */
export function findLastSteps(road: Road): Int32Array {
  const { school } = road;
  const safeCount = school - road.potholes.length;
  const packing = packCounts(road, safeCount);
  const lastSteps = new Int32Array(school + 1);
  const rows = new Int32Array(school + 1);
  // Row 0 is left out, so that 0 can mean "not reached". Home's row comes next.
  const counts = new Float64Array((safeCount + 2) * packing.width);
  rows[0] = packing.width;
  walkForwards(road.isPothole, packing, rows, counts, lastSteps);
  return lastSteps;
}

/** Marks the lengths that join two safe places. It is worth its f² / 2 steps where the f k moves are twice as many. */
function markJoining({ isPothole, isStep }: Road): Uint8Array {
  const isJoining = new Uint8Array(isStep.length);
  const earlier: number[] = [];
  for (let to = 0; to >= 0; to = isPothole.indexOf(0, to + 1)) {
    for (let index = earlier.length - 1; index >= 0 && to - earlier[index] < isStep.length; index--) {
      isJoining[to - earlier[index]] = isStep[to - earlier[index]];
    }
    earlier.push(to);
  }
  return isJoining;
}

function packCounts(road: Road, safeCount: number): Packing {
  const { school, steps } = road;
  const isStep = safeCount < steps.length ? markJoining(road) : road.isStep;
  const lengths = new Int32Array(steps.length);
  const words = new Int32Array(steps.length);
  const weights = new Float64Array(steps.length);
  let count = 0;
  let word = 0;
  let weight = 1;
  for (let length = isStep.indexOf(1); length > 0 && length <= school; length = isStep.indexOf(1, length + 1)) {
    const radix = Math.min(Math.floor(school / length), safeCount) + 1;
    if (weight * radix > Number.MAX_SAFE_INTEGER) {
      word++;
      weight = 1;
    }
    lengths[count] = length;
    words[count] = word;
    weights[count++] = weight;
    weight *= radix;
  }
  return { lengths: lengths.subarray(0, count), words, weights, width: word + 1 };
}

/** `rows` gives where in `counts` the row of each place reached so far starts. */
function walkForwards(
  isPothole: Uint8Array,
  packing: Packing,
  rows: Int32Array,
  counts: Float64Array,
  lastSteps: Int32Array,
): void {
  let freeRow = 2 * packing.width;
  for (let place = isPothole.indexOf(0, 1); place > 0; place = isPothole.indexOf(0, place + 1)) {
    const length = chooseLastStep(place, freeRow, packing, rows, counts);
    if (length === 0) continue;
    lastSteps[place] = length;
    rows[place] = freeRow;
    freeRow += packing.width;
  }
}

/** Leaves the best counts for `place` in the row `best`, which starts at all zeros and so loses to any walk. */
function chooseLastStep(place: number, best: number, packing: Packing, rows: Int32Array, counts: Float64Array): number {
  const { lengths, words, weights, width } = packing;
  let chosen = 0;
  for (let step = lengths.length - 1; step >= 0; step--) {
    const length = lengths[step];
    if (length > place || rows[place - length] === 0) continue;
    const rival = rows[place - length];
    counts[rival + words[step]] += weights[step];
    let word = width - 1;
    while (word > 0 && counts[rival + word] === counts[best + word]) word--;
    if (counts[rival + word] > counts[best + word]) {
      for (; word >= 0; word--) counts[best + word] = counts[rival + word];
      chosen = length;
    }
    counts[rival + words[step]] -= weights[step];
  }
  return chosen;
}

/** The landings of the best walk to the last place, or `undefined` if none reaches it. */
export function traceLandings(lastSteps: Int32Array): Int32Array | undefined {
  const school = lastSteps.length - 1;
  if (lastSteps[school] === 0) return undefined;
  const landings = new Int32Array(school);
  let first = school;
  for (let place = school; place > 0; place -= lastSteps[place]) landings[--first] = place;
  return landings.subarray(first);
}
