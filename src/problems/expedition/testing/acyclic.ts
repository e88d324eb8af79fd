import type { Random } from '../../../structures/random.js';
import type { Instance } from '../types.js';
import { Sketch } from './sketch.js';

interface Mix {
  readonly squads: number;
  readonly value: () => number;
  readonly banChance?: number;
}

/** Layers of points, each with `degree` paths into the next layer. */
export function layered(random: Random, shape: Mix & { layers: number; width: number; degree: number }): Instance {
  const { layers, width, degree, value, banChance = 0 } = shape;
  const [start, goal] = [layers * width, layers * width + 1];
  const sketch = new Sketch(random, goal + 1, shape.squads);
  const add = (from: number, to: number): void => sketch.add(from, to, value(), sketch.someSquads(banChance));
  for (let point = 0; point < start; point++) {
    const next = point - (point % width) + width;
    if (point < width) add(start, point);
    if (next === start) add(point, goal);
    else for (const to of random.distinct(degree, next, next + width - 1)) add(point, to);
  }
  return sketch.finish(start, goal);
}

/** Points in a row, with paths that jump a little way forward. */
export function forwardJumps(random: Random, shape: Mix & { points: number; paths: number; reach: number }): Instance {
  const { points, paths, reach, value } = shape;
  const sketch = new Sketch(random, points, shape.squads);
  for (let path = 0; path < paths; path++) {
    const from = path % (points - 1);
    sketch.add(from, Math.min(points - 1, from + random.int(1, reach)), value());
  }
  return sketch.finish(0, points - 1);
}

/** Strong components without tolls, joined by paths that only lead forward. */
export function glades(random: Random, shape: Mix & { count: number; largest: number }): Instance {
  const { count, largest, value } = shape;
  const first = [0];
  for (let glade = 0; glade < count; glade++) first.push(first[glade] + random.int(1, largest));
  const pointIn = (glade: number): number => random.int(first[glade], first[glade + 1] - 1);
  const sketch = new Sketch(random, first[count], shape.squads);
  for (let glade = 0; glade < count; glade++) {
    for (let point = first[glade]; point < first[glade + 1]; point++) {
      sketch.add(point, point + 1 < first[glade + 1] ? point + 1 : first[glade], value());
      sketch.add(point, pointIn(glade), value());
    }
    for (let exit = 0; exit < 4 && glade + 1 < count; exit++) {
      const next = Math.min(count - 1, glade + random.int(1, Math.ceil(count / 8)));
      sketch.add(pointIn(glade), pointIn(next), value());
    }
  }
  return sketch.finish(0, first[count] - 1);
}
