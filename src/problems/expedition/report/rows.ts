// The rows of the explanation's table, which the picture's marks follow.
import type { Column } from '../../common/columns.js';

/** A plan with more steps than this is told squad by squad. */
const MOST_STEPS_TOLD = 40;

export function isToldStepByStep(walks: readonly Column[]): boolean {
  return walks.reduce((sum, walk) => sum + Math.max(1, walk.length), 0) <= MOST_STEPS_TOLD;
}

/** For each of the paths, the rows in which it is travelled. */
export function rowsOfPaths(walks: readonly Column[], paths: Iterable<number>): Map<number, number[]> {
  const rows = new Map(Array.from(paths, (path): [number, number[]] => [path, []]));
  const stepByStep = isToldStepByStep(walks);
  let first = 0;
  for (const walk of walks) {
    for (let step = 0; step < walk.length; step++) {
      const row = stepByStep ? first + step : first;
      const own = rows.get(walk[step]);
      if (own && own.at(-1) !== row) own.push(row);
    }
    first += stepByStep ? Math.max(1, walk.length) : 1;
  }
  return rows;
}
