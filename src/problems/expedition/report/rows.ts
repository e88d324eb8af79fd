// The rows of the explanation's table, which the picture's marks follow.
import type { Column } from '../../common/columns.js';

/** A plan with more steps than this is told squad by squad. */
const MOST_STEPS_TOLD = 40;

export function isToldStepByStep(walks: readonly Column[]): boolean {
  return walks.reduce((sum, walk) => sum + Math.max(1, walk.length), 0) <= MOST_STEPS_TOLD;
}

/** The row that tells a step of a squad's walk. */
export function rowsOfSteps(walks: readonly Column[]): (squad: number, step: number) => number {
  if (!isToldStepByStep(walks)) return (squad) => squad;
  return (squad, step) => walks.slice(0, squad).reduce((row, walk) => row + Math.max(1, walk.length), step);
}

/** For each of the paths, the rows in which it is travelled. */
export function rowsOfPaths(walks: readonly Column[], paths: Iterable<number>): Map<number, number[]> {
  const rows = new Map(Array.from(paths, (path): [number, number[]] => [path, []]));
  const rowOf = rowsOfSteps(walks);
  for (const [squad, walk] of walks.entries()) {
    for (let step = 0; step < walk.length; step++) {
      const own = rows.get(walk[step]);
      if (own && own.at(-1) !== rowOf(squad, step)) own.push(rowOf(squad, step));
    }
  }
  return rows;
}
