// The families of maps that the kinds are made from.
import type { Random } from '../../../structures/random.js';
import { times } from '../../common/testing.js';
import { toModel } from '../formats/json.js';
import { listOf } from '../model.js';
import { allowedPaths, pathMapOf } from '../solver/network/teams.js';
import { CheapestWays } from '../solver/network/ways.js';
import type { Instance, Path } from '../types.js';

/** An instance in the making. */
class MapBuilder {
  private readonly paths: Path[] = [];

  constructor(
    private readonly random: Random,
    readonly points: number,
    readonly squads: number,
  ) {}

  add(from: number, to: number, value: number, banned: number[] = []): void {
    this.paths.push(banned.length > 0 ? { from, to, value, banned } : { from, to, value });
  }

  /** Each squad with that chance. */
  someSquads(chance: number): number[] {
    return times(this.squads, Number).filter(() => this.random.chance(chance));
  }

  allBut(squads: readonly number[]): number[] {
    return times(this.squads, Number).filter((squad) => !squads.includes(squad));
  }

  /** Lifts as few bans as let every squad reach the goal, then hides the structure by renumbering. */
  finish(start: number, goal: number): Instance {
    const { random, points, squads, paths } = this;
    const map = pathMapOf(toModel({ points, squads, start, goal, paths }));
    // A kind and a seed keep their bytes only while this search breaks ties as it does.
    const ways = new CheapestWays(map);
    const everyPath = new Uint8Array(paths.length).fill(1);
    for (let squad = 0; squad < squads; squad++) {
      const allowed = allowedPaths(map, listOf(map.bans, squad));
      const bansMet = new Float64Array(allowed).map((mark) => 1 - mark);
      for (const path of ways.between(start, goal, everyPath, bansMet)) {
        if (!allowed[path]) paths[path].banned = paths[path].banned?.filter((other) => other !== squad);
      }
    }
    const name = random.permutation(points);
    const renamed = paths.map((path) => ({ ...path, from: name[path.from], to: name[path.to] }));
    return { points, squads, start: name[start], goal: name[goal], paths: random.shuffle(renamed) };
  }
}

interface Mix {
  readonly squads: number;
  readonly value: () => number;
  readonly banChance?: number;
}

/** Layers of points, each with `degree` paths into the next layer. */
export function layered(random: Random, shape: Mix & { layers: number; width: number; degree: number }): Instance {
  const { layers, width, degree, value, banChance = 0 } = shape;
  const [start, goal] = [layers * width, layers * width + 1];
  const map = new MapBuilder(random, goal + 1, shape.squads);
  const add = (from: number, to: number): void => map.add(from, to, value(), map.someSquads(banChance));
  for (let point = 0; point < start; point++) {
    const next = point - (point % width) + width;
    if (point < width) add(start, point);
    if (next === start) add(point, goal);
    else for (const to of random.distinct(degree, next, next + width - 1)) add(point, to);
  }
  return map.finish(start, goal);
}

/** Points in a row, with paths that jump a little way forward. */
export function forwardJumps(random: Random, shape: Mix & { points: number; paths: number; reach: number }): Instance {
  const { points, paths, reach, value } = shape;
  const map = new MapBuilder(random, points, shape.squads);
  for (let path = 0; path < paths; path++) {
    const from = path % (points - 1);
    map.add(from, Math.min(points - 1, from + random.int(1, reach)), value());
  }
  return map.finish(0, points - 1);
}

/** Strong components without tolls, joined by paths that only lead forward. */
export function glades(random: Random, shape: Mix & { count: number; largest: number }): Instance {
  const { count, largest, value } = shape;
  const first = [0];
  for (let glade = 0; glade < count; glade++) first.push(first[glade] + random.int(1, largest));
  const pointIn = (glade: number): number => random.int(first[glade], first[glade + 1] - 1);
  const map = new MapBuilder(random, first[count], shape.squads);
  for (let glade = 0; glade < count; glade++) {
    for (let point = first[glade]; point < first[glade + 1]; point++) {
      map.add(point, point + 1 < first[glade + 1] ? point + 1 : first[glade], value());
      map.add(point, pointIn(glade), value());
    }
    for (let exit = 0; exit < 4 && glade + 1 < count; exit++) {
      const next = Math.min(count - 1, glade + random.int(1, Math.ceil(count / 8)));
      map.add(pointIn(glade), pointIn(next), value());
    }
  }
  return map.finish(0, first[count] - 1);
}

interface TreeShape {
  readonly points: number;
  readonly links: number;
  /** One for each squad: points 1 and up. */
  readonly terminals: number;
  /** The toll of a link, given how many of its ends are terminals. */
  readonly toll: (terminalEnds: number) => number;
  readonly twoWay: boolean;
}

/** A connected map of tolls from which each squad has an exit of its own: a Steiner tree problem. */
export function tollTree(random: Random, { points, links, terminals, toll, twoWay }: TreeShape): Instance {
  const map = new MapBuilder(random, points + 1, terminals);
  const order = [0, ...random.permutation(points - 1).map((point) => point + 1)];
  for (let link = 1; link <= links; link++) {
    const ends = link < points ? [order[random.int(0, link - 1)], order[link]] : random.distinct(2, 0, points - 1);
    const value = -toll(ends.filter((point) => point <= terminals).length);
    map.add(ends[0], ends[1], value);
    if (twoWay) map.add(ends[1], ends[0], value);
  }
  for (let squad = 0; squad < terminals; squad++) map.add(squad + 1, points, 0, map.allBut([squad]));
  return map.finish(0, points);
}

/** Parallel tolls, each open to a few squads: a weighted set cover. */
export function cover(random: Random, squads: number, tolls: number, density: number): Instance {
  const map = new MapBuilder(random, 2, squads);
  for (const served of times(tolls, (toll) => [toll % squads, ...map.someSquads(density)])) {
    map.add(0, 1, -random.int(1, 100), map.allBut(served));
  }
  return map.finish(0, 1);
}

export interface TangleShape {
  readonly points: number;
  readonly paths: number;
  readonly squads: number;
  readonly banChance: number;
  readonly value: (path: number) => number;
  /** Whether the goal is the start. */
  readonly roundTrip?: boolean;
}

/** Random paths, loops and parallel ones included, beside one way through all points. */
export function tangle(random: Random, { points, paths, squads, banChance, value, roundTrip }: TangleShape): Instance {
  const map = new MapBuilder(random, points, squads);
  for (let path = 0; path < paths; path++) {
    const [from, to] = path + 1 < points ? [path, path + 1] : times(2, () => random.int(0, points - 1));
    map.add(from, to, value(path), map.someSquads(banChance));
  }
  return map.finish(0, roundTrip ? 0 : random.int(Math.min(1, points - 1), points - 1));
}

// In the families below, site `s` is a path with a value from point `2s` to point `2s + 1`.

function scatter(random: Random, count: number): (one: number, other: number) => number {
  const places = times(count, () => [random.int(0, 1000), random.int(0, 1000)]);
  return (one, other) =>
    1 + Math.round(Math.sqrt((places[one][0] - places[other][0]) ** 2 + (places[one][1] - places[other][1]) ** 2));
}

/** One squad, and sites on a plane with tolls to their nearest neighbours and round one ring. */
export function tour(random: Random, sites: number, neighbours: number): Instance {
  const distance = scatter(random, sites);
  const map = new MapBuilder(random, 2 * sites, 1);
  for (let site = 0; site < sites; site++) {
    map.add(2 * site, 2 * site + 1, random.int(20, Math.round(2200 / Math.sqrt(sites))));
    const others = times(sites, Number).filter((other) => other !== site);
    const nearest = others.sort((a, b) => distance(site, a) - distance(site, b)).slice(0, neighbours);
    for (const other of new Set([...nearest, (site + 1) % sites])) {
      map.add(2 * site + 1, 2 * other, -distance(site, other) - random.int(0, 20));
    }
  }
  return map.finish(1, 0);
}

/** An asymmetric travelling salesman: each toll is so raised that the best walk visits every site exactly once. */
export function salesman(random: Random, sites: number): Instance {
  const surcharge = 100_000;
  const distance = scatter(random, sites);
  const map = new MapBuilder(random, 2 * sites, 1);
  for (let site = 0; site < sites; site++) {
    if (site > 0) map.add(2 * site, 2 * site + 1, 2 * surcharge);
    for (let other = 0; other < sites; other++) {
      if (other !== site) map.add(2 * site + 1, 2 * other, -surcharge - distance(site, other) - random.int(0, 100));
    }
  }
  return map.finish(1, 0);
}

/**
 * Sites that each charge for arriving and for leaving, with a hidden walk for each squad through those that are worth
 * more than that. Every other toll costs extra, so the hidden walks are optimal.
 */
export function planted(random: Random, sites: number, squads: number): Instance {
  const [start, goal] = [2 * sites, 2 * sites + 1];
  const map = new MapBuilder(random, goal + 1, squads);
  const charge = times(goal + 1, (point) => (point < start ? random.int(1, 450) : 0));
  const bansSparing = (squad: number): number[] => map.someSquads(0.2).filter((other) => other !== squad);
  const link = (from: number, to: number, extra: number, squad: number): void =>
    map.add(from, to, -charge[from] - charge[to] - extra, bansSparing(squad));
  const lastPoints = times(squads, () => start);
  for (let site = 0; site < sites; site++) {
    const squad = site < squads ? site : random.int(0, squads - 1);
    const visited = site < squads || random.chance(0.8);
    const cost = charge[2 * site] + charge[2 * site + 1];
    map.add(2 * site, 2 * site + 1, visited ? cost + random.int(1, 400) : random.int(1, cost), bansSparing(squad));
    if (visited) {
      link(lastPoints[squad], 2 * site, 0, squad);
      lastPoints[squad] = 2 * site + 1;
    }
    for (const other of random.distinct(6, 0, sites - 1)) link(2 * site + 1, 2 * other, random.int(1, 300), squad);
  }
  for (const [squad, point] of lastPoints.entries()) link(point, goal, 0, squad);
  return map.finish(start, goal);
}

/** A long ring with many values side by side on one stretch, each of which takes a lap. */
export function laps(random: Random, points: number, values: number): Instance {
  const map = new MapBuilder(random, points, 1);
  for (let point = 1; point < points; point++) map.add(point, (point + 1) % points, 0);
  for (let value = 0; value < values; value++) map.add(0, 1, random.int(1, 1000));
  return map.finish(0, points - 1);
}
