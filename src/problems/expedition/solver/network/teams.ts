import { allowedPaths, type Forest, outfitsOf } from '../../model.js';
import { reach, reversed } from './graph.js';

export interface Access {
  /** `usable` is by path. */
  readonly teams: { readonly squads: number[]; readonly usable: Uint8Array }[];
  /** 1 for each path that some squad can use. */
  readonly useful: Uint8Array;
  /** 1 for each path that some squad can stand at the start of, but cannot use. */
  readonly restricted: Uint8Array;
}

/** Drops, for each squad, the paths that it cannot use, and groups the squads that are left with the same ones. */
export function* formTeams(forest: Forest): Generator<void, Access> {
  const paths = forest.from.length;
  const access: Access = { teams: [], useful: new Uint8Array(paths), restricted: new Uint8Array(paths) };
  const teamsByHash = new Map<number, Access['teams']>();
  for (const { squads, bans } of outfitsOf(forest)) {
    const usable = allowedPaths(forest, bans);
    const hash = dropDeadEnds(forest, usable, access);
    const alike = teamsByHash.get(hash) ?? [];
    const team = alike.find((other) => other.usable.every((mark, path) => mark === usable[path]));
    if (team) for (const squad of squads) team.squads.push(squad);
    else {
      access.teams.push({ squads, usable });
      teamsByHash.set(hash, [...alike, { squads, usable }]);
    }
    yield;
  }
  return access;
}

/** Keeps the paths that lie between the start and the goal, notes them in `access`, and returns their hash. */
function dropDeadEnds(forest: Forest, usable: Uint8Array, { useful, restricted }: Access): number {
  const { from, to } = forest;
  const afterStart = reach(forest, forest.start, usable);
  const beforeGoal = reach(reversed(forest), forest.goal, usable);
  let hash = 0;
  for (let path = 0; path < usable.length; path++) {
    usable[path] &= afterStart[from[path]] & beforeGoal[to[path]];
    if (usable[path]) {
      useful[path] = 1;
      hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + path + 1;
    } else restricted[path] |= afterStart[from[path]] & beforeGoal[from[path]];
  }
  return hash;
}
