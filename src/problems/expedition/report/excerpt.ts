import type { Column } from '../../common/columns.js';
import type { Expedition } from '../model.js';
import { COLOURED_SQUADS } from './marks.js';

/** The part of the map that is drawn. */
export interface Excerpt {
  readonly points: readonly number[];
  /** Each path, with the squads that travel it: the coloured ones, and `COLOURED_SQUADS` for any others. */
  readonly paths: ReadonlyMap<number, readonly number[]>;
}

/** The paths of the walks, unless they are too many. */
export function travelledPart(
  { start, to }: Expedition,
  walks: readonly Column[],
  mostPaths: number,
): Excerpt | undefined {
  const paths = new Map<number, number[]>();
  for (const [squad, walk] of walks.entries()) {
    const shown = Math.min(squad, COLOURED_SQUADS);
    for (let step = 0; step < walk.length; step++) {
      const squads = paths.get(walk[step]) ?? [];
      if (squads.at(-1) !== shown) paths.set(walk[step], [...squads, shown]);
      if (paths.size > mostPaths) return undefined;
    }
  }
  return { points: [...new Set([start, ...Array.from(paths.keys(), (path) => to[path])])], paths };
}

/** An excerpt with all other paths added, untravelled. */
export function withAllPaths({ start, goal, from, to }: Expedition, travelled: Excerpt): Excerpt {
  return {
    points: [...new Set([start, ...Array.from(from, (point, path) => [point, to[path]]).flat(), goal])],
    paths: new Map(Array.from(from, (_, path) => [path, travelled.paths.get(path) ?? []])),
  };
}
