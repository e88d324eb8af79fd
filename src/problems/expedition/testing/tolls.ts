import type { Random } from '../../../structures/random.js';
import { times } from '../../common/testing.js';
import type { Instance } from '../types.js';
import { Sketch } from './sketch.js';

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
  const sketch = new Sketch(random, points + 1, terminals);
  const order = [0, ...random.permutation(points - 1).map((point) => point + 1)];
  for (let link = 1; link <= links; link++) {
    const ends = link < points ? [order[random.int(0, link - 1)], order[link]] : random.distinct(2, 0, points - 1);
    const value = -toll(ends.filter((point) => point <= terminals).length);
    sketch.add(ends[0], ends[1], value);
    if (twoWay) sketch.add(ends[1], ends[0], value);
  }
  for (let squad = 0; squad < terminals; squad++) sketch.add(squad + 1, points, 0, sketch.allBut([squad]));
  return sketch.finish(0, points);
}

/** Parallel tolls, each open to a few squads: a weighted set cover. */
export function cover(random: Random, squads: number, tolls: number, density: number): Instance {
  const sketch = new Sketch(random, 2, squads);
  for (const served of times(tolls, (toll) => [toll % squads, ...sketch.someSquads(density)])) {
    sketch.add(0, 1, -random.int(1, 100), sketch.allBut(served));
  }
  return sketch.finish(0, 1);
}
