import type { Query } from '../../../src/problems/badge-relay/index.js';

/** The times that a query selects, quickest first. */
export function selectedTimes(times: number[], query: Required<Query>): number[] {
  return times
    .slice(query.firstEmployee, query.lastEmployee + 1)
    .filter((time) => time >= query.minTime && time <= query.maxTime)
    .sort((one, other) => one - other)
    .slice(0, query.cap);
}

/** Tries every crossing of one or two people in either direction. A state is who is on the right, and the badge's lab. */
export function leastMinutes(times: number[]): number {
  const everyone = 2 ** times.length - 1;
  const best = new Map([[0, 0]]);
  for (const changed = [0]; changed.length > 0; ) {
    const state = changed.shift() ?? 0;
    const [across, badgeAcross] = [state >> 1, state & 1];
    const withBadge = [...times.keys()].filter((person) => ((across >> person) & 1) === badgeAcross);
    for (const one of withBadge) {
      for (const other of withBadge) {
        const next = 2 * (across ^ ((1 << one) | (1 << other))) + 1 - badgeAcross;
        const minutes = (best.get(state) ?? 0) + Math.max(times[one], times[other]);
        if (minutes >= (best.get(next) ?? Infinity)) continue;
        best.set(next, minutes);
        changed.push(next);
      }
    }
  }
  return best.get(2 * everyone + 1) ?? 0;
}
