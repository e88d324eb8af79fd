import type { Random } from '../../../structures/random.js';
import { times } from '../../common/testing.js';
import type { Instance } from '../types.js';
import { Sketch } from './sketch.js';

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
  const sketch = new Sketch(random, points, squads);
  for (let path = 0; path < paths; path++) {
    const [from, to] = path + 1 < points ? [path, path + 1] : times(2, () => random.int(0, points - 1));
    sketch.add(from, to, value(path), sketch.someSquads(banChance));
  }
  return sketch.finish(0, roundTrip ? 0 : random.int(Math.min(1, points - 1), points - 1));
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
  const sketch = new Sketch(random, 2 * sites, 1);
  for (let site = 0; site < sites; site++) {
    sketch.add(2 * site, 2 * site + 1, random.int(20, Math.round(2200 / Math.sqrt(sites))));
    const others = times(sites, Number).filter((other) => other !== site);
    const nearest = others.sort((a, b) => distance(site, a) - distance(site, b)).slice(0, neighbours);
    for (const other of new Set([...nearest, (site + 1) % sites])) {
      sketch.add(2 * site + 1, 2 * other, -distance(site, other) - random.int(0, 20));
    }
  }
  return sketch.finish(1, 0);
}

/** An asymmetric travelling salesman: each toll is so raised that the best walk visits every site exactly once. */
export function salesman(random: Random, sites: number): Instance {
  const surcharge = 100_000;
  const distance = scatter(random, sites);
  const sketch = new Sketch(random, 2 * sites, 1);
  for (let site = 0; site < sites; site++) {
    if (site > 0) sketch.add(2 * site, 2 * site + 1, 2 * surcharge);
    for (let other = 0; other < sites; other++) {
      if (other !== site) sketch.add(2 * site + 1, 2 * other, -surcharge - distance(site, other) - random.int(0, 100));
    }
  }
  return sketch.finish(1, 0);
}

/**
 * Sites that each charge for arriving and for leaving, with a hidden walk for each squad through those that are worth
 * more than that. Every other toll costs extra, so the hidden walks are optimal.
 */
export function planted(random: Random, sites: number, squads: number): Instance {
  const [start, goal] = [2 * sites, 2 * sites + 1];
  const sketch = new Sketch(random, goal + 1, squads);
  const charge = times(goal + 1, (point) => (point < start ? random.int(1, 450) : 0));
  const bansSparing = (squad: number): number[] => sketch.someSquads(0.2).filter((other) => other !== squad);
  const link = (from: number, to: number, extra: number, squad: number): void =>
    sketch.add(from, to, -charge[from] - charge[to] - extra, bansSparing(squad));
  const standing = times(squads, () => start);
  for (let site = 0; site < sites; site++) {
    const squad = site < squads ? site : random.int(0, squads - 1);
    const visited = site < squads || random.chance(0.8);
    const cost = charge[2 * site] + charge[2 * site + 1];
    sketch.add(2 * site, 2 * site + 1, visited ? cost + random.int(1, 400) : random.int(1, cost), bansSparing(squad));
    if (visited) {
      link(standing[squad], 2 * site, 0, squad);
      standing[squad] = 2 * site + 1;
    }
    for (const other of random.distinct(6, 0, sites - 1)) link(2 * site + 1, 2 * other, random.int(1, 300), squad);
  }
  for (const [squad, point] of standing.entries()) link(point, goal, 0, squad);
  return sketch.finish(start, goal);
}

/** A long ring with many values side by side on one stretch, each of which takes a lap. */
export function laps(random: Random, points: number, values: number): Instance {
  const sketch = new Sketch(random, points, 1);
  for (let point = 1; point < points; point++) sketch.add(point, (point + 1) % points, 0);
  for (let value = 0; value < values; value++) sketch.add(0, 1, random.int(1, 1000));
  return sketch.finish(0, points - 1);
}
