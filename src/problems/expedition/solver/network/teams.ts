// Which squads can travel which paths.
import { listed } from '../../../../text/wording.js';
import { type Expedition, type Lists, listOf } from '../../model.js';
import { type Graph, graphOf, listsBy, reversed } from './graph.js';
import { JointSearch, MOST_SEARCHERS, maskOfAll } from './joint-search.js';

/** The expedition as a directed graph, whose arcs are the paths. */
export interface PathMap extends Expedition, Graph {
  /** For each squad, the paths that it cannot travel, in increasing order. */
  readonly bans: Lists;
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

/** Groups squads by a list of numbers. */
class Grouping<List extends Int32Array | Uint8Array> {
  readonly groups: { readonly squads: number[]; readonly list: List }[] = [];
  private readonly byHash = new Map<number, typeof this.groups>();

  add(squads: number[], list: List): void {
    let hash = 0;
    for (let place = 0; place < list.length; place++) hash = (Math.imul(hash, 0x2c1b3c6d) + list[place] + 1) | 0;
    const alike = this.byHash.get(hash) ?? [];
    const group = alike.find((other) => areEqual(other.list, list));
    if (group) for (const squad of squads) group.squads.push(squad);
    else {
      this.groups.push({ squads, list });
      this.byHash.set(hash, [...alike, { squads, list }]);
    }
  }
}

function areEqual(one: Int32Array | Uint8Array, other: Int32Array | Uint8Array): boolean {
  for (let place = 0; place < one.length; place++) if (one[place] !== other[place]) return false;
  return one.length === other.length;
}

/** The ban groups, as many at a time as can be searched together, with the bits of those who may take each path. */
function* batchesOf(map: PathMap): Generator<{ groups: number[][]; open: Int32Array }> {
  const byBans = new Grouping<Int32Array>();
  for (let squad = 0; squad < map.squads; squad++) byBans.add([squad], listOf(map.bans, squad));
  const open = new Int32Array(map.from.length);
  for (let first = 0; first < byBans.groups.length; first += MOST_SEARCHERS) {
    const batch = byBans.groups.slice(first, first + MOST_SEARCHERS);
    open.fill(maskOfAll(batch.length));
    for (const [bit, { list }] of batch.entries()) {
      for (let place = 0; place < list.length; place++) open[list[place]] &= ~(1 << bit);
    }
    yield { groups: batch.map(({ squads }) => squads), open };
  }
}

/**
 * For each group of squads with the same bans, a walk of the fewest steps, unless they cannot reach the goal. With
 * `inCompany`, a batch of groups takes the shortest walk that is open to all of them, if any, which is quicker to find.
 */
export function* shortWalks(
  map: PathMap,
  inCompany: boolean,
): Generator<{ squads: number[]; walk: number[] | undefined }> {
  const search = new JointSearch(map);
  for (const { groups, open } of batchesOf(map)) {
    if (inCompany) {
      search.run(map.start, 1, openToAll(open, groups.length), map.goal);
      const walk = search.wayTo(map.goal, 0);
      inCompany = walk !== undefined;
      if (walk) yield { squads: groups.flat(), walk };
    }
    if (inCompany) continue;
    search.run(map.start, groups.length, open, map.goal);
    for (const [bit, squads] of groups.entries()) yield { squads, walk: search.wayTo(map.goal, bit) };
  }
}

function openToAll(open: Int32Array, searchers: number): Uint8Array {
  const everyone = maskOfAll(searchers);
  const marks = new Uint8Array(open.length);
  for (let path = 0; path < open.length; path++) marks[path] = Number(open[path] === everyone);
  return marks;
}

/** 1 for each path that is not among `bans`. */
export function allowedPaths(map: PathMap, bans: Int32Array): Uint8Array {
  const allowed = new Uint8Array(map.from.length).fill(1);
  for (const path of bans) allowed[path] = 0;
  return allowed;
}

/** The squads that cannot reach the goal, in increasing order. */
export function strandedSquads(map: PathMap): number[] {
  const stranded: number[][] = [];
  for (const { squads, walk } of shortWalks(map, true)) if (!walk) stranded.push(squads);
  return stranded.flat().sort((a, b) => a - b);
}

/** `squad 2` or `squads 1 and 3`, in the statement's numbering. */
export function nameSquads(squads: readonly number[]): string {
  return `${squads.length === 1 ? 'squad' : 'squads'} ${listed(squads.map((squad) => squad + 1))}`;
}

/** Drops, for each squad, the paths that it cannot use, and groups the squads that are left with the same ones. */
export function* formTeams(map: PathMap): Generator<void, Access> {
  const paths = map.from.length;
  const marks = { useful: new Uint8Array(paths), restricted: new Uint8Array(paths) };
  const teams = new Grouping<Uint8Array>();
  const [forward, backward] = [new JointSearch(map), new JointSearch(reversed(map))];
  for (const { groups, open } of batchesOf(map)) {
    const afterStart = forward.run(map.start, groups.length, open);
    yield;
    dropDeadEnds(map, open, afterStart, backward.run(map.goal, groups.length, open), marks);
    for (const [bit, squads] of groups.entries()) {
      teams.add(squads, bitOfEach(open, bit));
      yield;
    }
  }
  return { ...marks, teams: teams.groups.map(({ squads, list }) => ({ squads, usable: list })) };
}

/** Closes each path to the groups for whom it does not lie between the start and the goal, and marks it. */
function dropDeadEnds(
  { from, to }: PathMap,
  open: Int32Array,
  afterStart: Int32Array,
  beforeGoal: Int32Array,
  { useful, restricted }: Omit<Access, 'teams'>,
): void {
  for (let path = 0; path < open.length; path++) {
    open[path] &= afterStart[from[path]] & beforeGoal[to[path]];
    if (open[path]) useful[path] = 1;
    if (afterStart[from[path]] & beforeGoal[from[path]] & ~open[path]) restricted[path] = 1;
  }
}

function bitOfEach(masks: Int32Array, bit: number): Uint8Array {
  const marks = new Uint8Array(masks.length);
  for (let place = 0; place < masks.length; place++) marks[place] = (masks[place] >>> bit) & 1;
  return marks;
}
