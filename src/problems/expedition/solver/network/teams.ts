// Which squads can travel which paths.
import { listed } from '../../../../text/wording.js';
import { type Expedition, type Lists, listOf } from '../../model.js';
import { type Graph, graphOf, listsBy, reach, reversed } from './graph.js';

/** The expedition as a directed graph, whose arcs are the paths. */
export interface PathMap extends Expedition, Graph {
  /** For each squad, the paths that it cannot travel, in increasing order. */
  readonly bans: Lists;
}

/** Squads with the same bans. */
export interface BanGroup {
  readonly squads: number[];
  readonly bans: Int32Array;
}

export interface Access {
  /** `usable` is by path. */
  readonly teams: { readonly squads: number[]; readonly usable: Uint8Array }[];
  /** 1 for each path that some squad can use. */
  readonly useful: Uint8Array;
  /** 1 for each path that some squad can stand at the start of, but cannot use. */
  readonly restricted: Uint8Array;
}

export function pathMapOf(expedition: Expedition): PathMap {
  const { points, squads, from, to, banned } = expedition;
  const pathOfBan = new Int32Array(banned.items.length);
  for (let path = 0; path < from.length; path++) {
    for (let ban = banned.first[path]; ban < banned.first[path + 1]; ban++) pathOfBan[ban] = path;
  }
  const bans = listsBy(squads, banned.items);
  for (let place = 0; place < bans.items.length; place++) bans.items[place] = pathOfBan[bans.items[place]];
  return { ...expedition, ...graphOf(points, from, to), bans };
}

export function banGroupsOf(map: PathMap): BanGroup[] {
  const groups = new Map<string, BanGroup>();
  for (let squad = 0; squad < map.squads; squad++) {
    const bans = listOf(map.bans, squad);
    const key = bans.join();
    const group = groups.get(key);
    if (group) group.squads.push(squad);
    else groups.set(key, { squads: [squad], bans });
  }
  return [...groups.values()];
}

/** 1 for each path that is not among `bans`. */
export function allowedPaths(map: PathMap, bans: Int32Array): Uint8Array {
  const allowed = new Uint8Array(map.from.length).fill(1);
  for (const path of bans) allowed[path] = 0;
  return allowed;
}

/** The squads that cannot reach the goal, in increasing order. */
export function strandedSquads(map: PathMap): number[] {
  return banGroupsOf(map)
    .filter(({ bans }) => !reach(map, map.start, allowedPaths(map, bans))[map.goal])
    .flatMap(({ squads }) => squads)
    .sort((a, b) => a - b);
}

/** `squad 2` or `squads 1 and 3`, in the statement's numbering. */
export function nameSquads(squads: readonly number[]): string {
  return `${squads.length === 1 ? 'squad' : 'squads'} ${listed(squads.map((squad) => squad + 1))}`;
}

/** Drops, for each squad, the paths that it cannot use, and groups the squads that are left with the same ones. */
export function* formTeams(map: PathMap): Generator<void, Access> {
  const paths = map.from.length;
  const access: Access = { teams: [], useful: new Uint8Array(paths), restricted: new Uint8Array(paths) };
  const teamsByHash = new Map<number, Access['teams']>();
  for (const { squads, bans } of banGroupsOf(map)) {
    const usable = allowedPaths(map, bans);
    const hash = dropDeadEnds(map, usable, access);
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
function dropDeadEnds(map: PathMap, usable: Uint8Array, { useful, restricted }: Access): number {
  const { from, to } = map;
  const afterStart = reach(map, map.start, usable);
  const beforeGoal = reach(reversed(map), map.goal, usable);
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
