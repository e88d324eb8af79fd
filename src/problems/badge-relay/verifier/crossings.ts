// Spells out one query's plan, straight from the definitions and with nothing of the solver.
import type { Facility, Relays } from '../model.js';
import type { Crossing } from '../types.js';

/** One query's crossings. They can be millions, so each is made when asked for. */
export interface Crossings {
  /** Those who must cross, from the quickest to the slowest. */
  readonly selected: Int32Array;
  readonly count: number;
  at(step: number): Crossing;
}

/** The employees that a query selects, from the quickest to the slowest. */
export function selection({ times, starts, ends, minTimes, maxTimes, caps }: Facility, query: number): Int32Array {
  // A key orders by time, and equal times as listed. It stays below 2^53.
  const keys = new Float64Array(ends[query] - starts[query]).fill(Number.POSITIVE_INFINITY);
  let eligible = 0;
  for (let employee = starts[query]; employee < ends[query]; employee++) {
    const time = times[employee];
    if (time >= minTimes[query] && time <= maxTimes[query]) keys[eligible++] = time * times.length + employee;
  }
  keys.sort();
  const selected = new Int32Array(Math.min(eligible, caps[query]));
  for (let rank = 0; rank < selected.length; rank++) selected[rank] = keys[rank] % times.length;
  return selected;
}

/** Takes the selected across from the slowest down: first the pairs, in four crossings each, then the others in two. */
export function spellOut(facility: Facility, { relays }: Relays, query: number): Crossings {
  const { times } = facility;
  const selected = selection(facility, query);
  const pairedSteps = 4 * relays.columns.pairs[query];
  const [quickest, second] = selected;
  const over = (quicker: number, slower: number): Crossing => ({
    employees: quicker === slower ? [slower] : [quicker, slower],
    to: 'right',
    minutes: times[slower],
  });
  const back = (employee: number): Crossing => ({ employees: [employee], to: 'left', minutes: times[employee] });
  return {
    selected,
    count: selected.length < 2 ? selected.length : 2 * selected.length - 3,
    at(step) {
      // Every two crossings leave one more employee in the right lab.
      const rank = selected.length - 1 - (step >> 1);
      if (step >= pairedSteps) return step % 2 === 0 ? over(quickest, selected[rank]) : back(quickest);
      if (step % 4 < 2) return step % 2 === 0 ? over(quickest, second) : back(quickest);
      return step % 2 === 0 ? over(selected[rank], selected[rank + 1]) : back(second);
    },
  };
}

/** The crossings from `first` up to but not including `end`. */
export function listCrossings(crossings: Crossings, first = 0, end = crossings.count): Crossing[] {
  return Array.from({ length: end - first }, (_, index) => crossings.at(first + index));
}

/** For each crossing, and for the end: the minutes that have passed before it. */
export function minutesBefore(crossings: Crossings): Float64Array {
  const minutes = new Float64Array(crossings.count + 1);
  for (let step = 0; step < crossings.count; step++) minutes[step + 1] = minutes[step] + crossings.at(step).minutes;
  return minutes;
}
