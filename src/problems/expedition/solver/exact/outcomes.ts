// Every outcome of a small map, where exhaustive.ts finds only the best: for telling what the next best would make.
import { indicesWhere } from '../network/graph.js';
import type { Access, PathMap } from '../network/teams.js';

const MOST_STAKES = 30;
const MOST_STEPS = 60_000;

export interface Outcomes {
  /** The paths that can be used and have a value or a toll. */
  readonly stakes: readonly number[];
  /** Each set of them, as bits, that the squads can travel between them. */
  readonly sets: readonly { readonly used: number; readonly profit: number }[];
}

/** Takes the squads one after another through (point, stakes used). Gives nothing if that is too much work. */
export function listOutcomes(map: PathMap, { teams, useful }: Pick<Access, 'teams' | 'useful'>): Outcomes | undefined {
  const { points, start, goal, to, value, leaving } = map;
  const stakes = indicesWhere(value.length, (path) => useful[path] === 1 && value[path] !== 0);
  if (stakes.length > MOST_STAKES) return undefined;
  const bitOf = new Int32Array(value.length);
  for (const [bit, path] of stakes.entries()) bitOf[path] = 1 << bit;

  let sets = [0];
  let steps = 0;
  for (const { squads, usable } of teams) {
    // Further squads of a team could only repeat a walk, since each that does not uses a new stake.
    for (let left = Math.min(squads.length, stakes.length); left > 0; left--) {
      const states = new Set(sets.map((used) => used * points + start));
      sets = [];
      for (const state of states) {
        const [point, used] = [state % points, Math.floor(state / points)];
        if (point === goal) sets.push(used);
        for (let slot = leaving.first[point]; slot < leaving.first[point + 1]; slot++) {
          const path = leaving.items[slot];
          if (usable[path]) states.add((used | bitOf[path]) * points + to[path]);
          if (++steps > MOST_STEPS) return undefined;
        }
      }
    }
  }
  const profitOf = (used: number): number =>
    stakes.reduce((sum, path) => sum + (used & bitOf[path] ? value[path] : 0), 0);
  return { stakes, sets: sets.map((used) => ({ used, profit: profitOf(used) })) };
}
