import { colour, series } from '../../../picture/palette.js';
import type { Instance } from '../types.js';

/** Squads past this many share one grey. */
export const COLOURED_SQUADS = 6;

/** The part of the map that is drawn. */
export interface Excerpt {
  readonly points: readonly number[];
  /** Each path, with the squads that travel it: the coloured ones, and `COLOURED_SQUADS` for any others. */
  readonly paths: ReadonlyMap<number, readonly number[]>;
  /** If the walks are cut short: how many steps of each are drawn. */
  readonly steps?: number;
}

export function squadColour(squad: number): string {
  return squad < COLOURED_SQUADS ? series(squad).colour : colour.faint;
}

/** A value or a toll with its sign. */
export function signed(value: number): string {
  return value > 0 ? `+${value}` : String(value).replace('-', '−');
}

/** The paths of the walks, step by step from the start, for as long as they stay within so many points and paths. */
export function travelledPart(instance: Instance, walks: readonly number[][], mostPoints: number): Excerpt {
  const points = new Set([instance.start]);
  const paths = new Map<number, number[]>();
  let walking = [...walks.keys()];
  for (let step = 0; ; step++) {
    walking = walking.filter((squad) => step < walks[squad].length);
    const taken = new Set(walking.map((squad) => walks[squad][step]).filter((path) => !paths.has(path)));
    const reached = new Set([...taken].map((path) => instance.paths[path].to).filter((point) => !points.has(point)));
    const overflows = points.size + reached.size > mostPoints || paths.size + taken.size > 3 * mostPoints;
    if (walking.length === 0 || overflows) return { points: [...points], paths, steps: overflows ? step : undefined };
    for (const point of reached) points.add(point);
    for (const squad of walking) {
      const squads = paths.get(walks[squad][step]) ?? [];
      const shown = Math.min(squad, COLOURED_SQUADS);
      if (!squads.includes(shown))
        paths.set(
          walks[squad][step],
          [...squads, shown].sort((a, b) => a - b),
        );
    }
  }
}

/** An excerpt with all other paths added, untravelled. */
export function withAllPaths({ start, goal, paths }: Instance, travelled: Excerpt): Excerpt {
  return {
    points: [...new Set([start, ...paths.flatMap(({ from, to }) => [from, to]), goal])],
    paths: new Map(paths.map((_, path) => [path, travelled.paths.get(path) ?? []])),
  };
}
