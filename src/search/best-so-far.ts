import type { AnySolution, Feasible, Unknown } from '../problems/common/solution.js';

/** Whether more searching could still change a solution. */
export function isOpen(solution: AnySolution): solution is Feasible<unknown> | Unknown {
  return solution.status === 'feasible' || solution.status === 'unknown';
}

/** Joins two true results of a search for the greatest value. Gives `best` itself if `reported` adds nothing. */
export function bestOfBoth(best: AnySolution, reported: AnySolution): AnySolution {
  if (!isOpen(best)) return best;
  if (!isOpen(reported)) return reported;
  const improves = reported.status === 'feasible' && (best.status === 'unknown' || reported.value > best.value);
  if (!improves && reported.bound >= best.bound) return best;
  const better = improves ? reported : best;
  const bound = Math.min(best.bound, reported.bound);
  if (better.status === 'feasible' && better.value >= bound) {
    return { status: 'optimal', value: better.value, plan: better.plan };
  }
  return { ...better, bound };
}
