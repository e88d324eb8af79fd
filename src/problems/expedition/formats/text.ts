import { describeQuantity, narrowed } from '../../../text/quantity.js';
import type { Scanner } from '../../../text/scanner.js';
import { BANS, oneOf, PATHS, POINTS, SQUADS, squadsFor, VALUE } from '../limits.js';
import type { Instance, Path, Solution } from '../types.js';

/** Reads a whole file. `onPath` sees each path as soon as it is read. */
export function readInstance(scanner: Scanner, onPath?: (path: Path) => void): Instance {
  const points = scanner.count(POINTS, 0);
  const pathCount = scanner.count(PATHS, 4);
  const squads = scanner.count(SQUADS, 0);
  const fitting = squadsFor(points, pathCount);
  if (squads > fitting.max) scanner.unexpected(`${describeQuantity(fitting)} for a map of this size`);
  const start = scanner.int(oneOf('the start', points, 1)) - 1;
  const goal = scanner.int(oneOf('the goal', points, 1)) - 1;
  const point = oneOf('a point', points, 1);
  const squad = oneOf('a squad', squads, 1);
  const bans = narrowed(BANS, 0, squads);
  const paths: Path[] = [];
  while (paths.length < pathCount) {
    const path: Path = { from: scanner.int(point) - 1, to: scanner.int(point) - 1, value: scanner.int(VALUE) };
    const banCount = scanner.count(bans, 1);
    if (banCount > 0) path.banned = Array.from({ length: banCount }, () => scanner.int(squad) - 1);
    onPath?.(path);
    paths.push(path);
  }
  scanner.end();
  return { points, squads, start, goal, paths };
}

/** The statement's output: for each squad, the length of its walk and then its paths. */
export function formatSolution(solution: Solution): string {
  if (solution.status === 'infeasible') return 'impossible\n';
  return solution.plan.walks
    .map((walk) => `${[walk.length].concat(walk.map((path) => path + 1)).join(' ')}\n`)
    .join('');
}
