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
  // For each path, a bit for each colour that has travelled it.
  const colours = new Uint8Array(expedition.to.length);
  let walking = [...walks.keys()];
  for (let step = 0; walking.length > 0; step++) {
    const news: { path: number; shown: number }[] = [];
    let someEnded = false;
    for (let place = 0; place < walking.length; place++) {
      const walk = walks[walking[place]];
      const shown = Math.min(walking[place], COLOURED_SQUADS);
      if (step >= walk.length) someEnded = true;
      else if ((colours[walk[step]] & (1 << shown)) === 0) {
        colours[walk[step]] |= 1 << shown;
        news.push({ path: walk[step], shown });
      }
    }
    if (someEnded) walking = walking.filter((squad) => step < walks[squad].length);
    if (news.length === 0) continue;
    const taken = new Set(news.map(({ path }) => path).filter((path) => !paths.has(path)));
    const reached = new Set([...taken].map((path) => expedition.to[path]).filter((point) => !points.has(point)));
    const overflows = points.size + reached.size > mostPoints || paths.size + taken.size > 3 * mostPoints;
    if (overflows) return { points: [...points], paths, steps: step };
    for (const point of reached) points.add(point);
    for (const { path, shown } of news)
      paths.set(
        path,
        [...(paths.get(path) ?? []), shown].sort((a, b) => a - b),
      );
  }
  return { points: [...points], paths };
}

/** An excerpt with all other paths added, untravelled. */
export function withAllPaths({ start, goal, from, to }: Expedition, travelled: Excerpt): Excerpt {
  return {
    points: [...new Set([start, ...Array.from(from, (point, path) => [point, to[path]]).flat(), goal])],
    paths: new Map(Array.from(from, (_, path) => [path, travelled.paths.get(path) ?? []])),
  };
}
