import { colour, series } from '../../../picture/palette.js';
import type { Column } from '../../common/columns.js';
import { type Expedition } from '../model.js';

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
export function travelledPart(expedition: Expedition, walks: readonly Column[], mostPoints: number): Excerpt {
  const points = new Set([expedition.start]);
  const paths = new Map<number, number[]>();
  // A bit for each shown squad that is known to travel the path, so that a step that adds nothing costs little.
  const shownOn = new Uint8Array(expedition.to.length);
  const bitOf = (squad: number): number => 1 << Math.min(squad, COLOURED_SQUADS);
  let walking = [...walks.keys()];
  for (let step = 0; ; step++) {
    if (walking.some((squad) => step >= walks[squad].length))
      walking = walking.filter((squad) => step < walks[squad].length);
    if (walking.length === 0) return { points: [...points], paths };
    if (walking.every((squad) => shownOn[walks[squad][step]] & bitOf(squad))) continue;
    const taken = new Set(walking.map((squad) => walks[squad][step]).filter((path) => shownOn[path] === 0));
    const reached = new Set([...taken].map((path) => expedition.to[path]).filter((point) => !points.has(point)));
    const overflows = points.size + reached.size > mostPoints || paths.size + taken.size > 3 * mostPoints;
    if (overflows) return { points: [...points], paths, steps: step };
    for (const point of reached) points.add(point);
    for (const squad of walking) {
      const path = walks[squad][step];
      if (shownOn[path] & bitOf(squad)) continue;
      shownOn[path] |= bitOf(squad);
      const squads = [...(paths.get(path) ?? []), Math.min(squad, COLOURED_SQUADS)].sort((a, b) => a - b);
      paths.set(path, squads);
    }
  }
}

/** An excerpt with all other paths added, untravelled. */
export function withAllPaths({ start, goal, from, to }: Expedition, travelled: Excerpt): Excerpt {
  return {
    points: [...new Set([start, ...Array.from(from, (point, path) => [point, to[path]]).flat(), goal])],
    paths: new Map(Array.from(from, (_, path) => [path, travelled.paths.get(path) ?? []])),
  };
}
