import { type Graph, type Lists, listsBy, reach } from './solver/network/graph.js';

/** An instance in typed arrays. Its arcs are the paths. */
export interface Forest extends Graph {
  readonly squads: number;
  readonly start: number;
  readonly goal: number;
  readonly value: Int32Array;
  /** For each squad, the paths that it cannot travel, in increasing order. */
  readonly bans: Lists;
}

/** Squads with the same bans. */
export interface Outfit {
  readonly squads: number[];
  readonly bans: Int32Array;
}

/** Lists by squad the bans that are given as pairs, in the order of their paths. */
export function bansBySquad(squads: number, bannedSquads: readonly number[], bannedPaths: readonly number[]): Lists {
  const { first, items } = listsBy(squads, bannedSquads);
  return { first, items: items.map((ban) => bannedPaths[ban]) };
}

export function bansOf({ bans }: Forest, squad: number): Int32Array {
  return bans.items.subarray(bans.first[squad], bans.first[squad + 1]);
}

export function outfitsOf(forest: Forest): Outfit[] {
  const outfits = new Map<string, Outfit>();
  for (let squad = 0; squad < forest.squads; squad++) {
    const bans = bansOf(forest, squad);
    const key = bans.join();
    const outfit = outfits.get(key);
    if (outfit) outfit.squads.push(squad);
    else outfits.set(key, { squads: [squad], bans });
  }
  return [...outfits.values()];
}

/** 1 for each path that is not among `bans`. */
export function allowedPaths(forest: Forest, bans: Int32Array): Uint8Array {
  const allowed = new Uint8Array(forest.from.length).fill(1);
  for (const path of bans) allowed[path] = 0;
  return allowed;
}

/** The squads that cannot reach the goal, in increasing order. */
export function strandedSquads(forest: Forest): number[] {
  return outfitsOf(forest)
    .filter(({ bans }) => !reach(forest, forest.start, allowedPaths(forest, bans))[forest.goal])
    .flatMap(({ squads }) => squads)
    .sort((a, b) => a - b);
}
