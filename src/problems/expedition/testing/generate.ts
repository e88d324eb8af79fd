import type { Random } from '../../../structures/random.js';
import type { Tier } from '../../../testable.js';
import type { Kind } from '../../common/testing.js';
import { VALUE } from '../limits.js';
import type { Instance } from '../types.js';
import {
  cover,
  forwardJumps,
  glades,
  laps,
  layered,
  planted,
  salesman,
  type TangleShape,
  tangle,
  tollTree,
  tour,
} from './maps.js';

function kind(name: string, tier: Tier, purpose: string, make: (random: Random) => Instance): Kind<Instance> {
  return { name, tier, purpose, make: (random) => [make(random)] };
}

function tiny(random: Random, shape: Partial<TangleShape> = {}): Instance {
  const points = random.int(2, 4);
  const usual = { points, paths: random.int(points, 5), squads: random.int(1, 2), banChance: 0.2 };
  return tangle(random, { ...usual, value: () => random.int(-5, 5), ...shape });
}

/** Values from `min` to `max`. */
const between = (random: Random, min: number, max: number) => (): number => random.int(min, max);
/** A value from 1 to `max` with that chance, and otherwise 0. */
const sometimes = (random: Random, chance: number, max: number) => (): number =>
  random.chance(chance) ? random.int(1, max) : 0;

function stranded(random: Random): Instance {
  const instance = tiny(random);
  const banned = [random.int(0, instance.squads - 1)];
  return { ...instance, paths: instance.paths.map((path) => (path.to === instance.goal ? { ...path, banned } : path)) };
}

export const kinds: readonly Kind<Instance>[] = [
  kind('tiny', 'tiny', 'anything on a few points: loops, parallel paths, zeros, a negative optimum', tiny),
  kind('tiny-shared', 'tiny', 'values and tolls that several squads use but that count once', (random) =>
    layered(random, { layers: 1, width: 2, degree: 1, squads: 3, banChance: 0.25, value: between(random, -9, 9) }),
  ),
  kind('tiny-cycles', 'tiny', 'walks that repeat paths or pass the goal, and cycles out of reach', (random) =>
    tiny(random, { points: 3, paths: 6, banChance: 0, value: between(random, -4, 9) }),
  ),
  kind('tiny-round-trip', 'tiny', 'the goal is the start, so an empty walk may be best', (random) =>
    tiny(random, { roundTrip: true }),
  ),
  kind('tiny-large-values', 'tiny', 'profits past 32 bits', (random) =>
    tiny(random, { paths: 6, value: () => random.pick([1, 1, 1, -1]) * (VALUE.max - random.int(0, 3)) }),
  ),
  kind('tiny-cover', 'tiny', 'a dear toll that serves several squads beats their cheapest ones', (random) =>
    cover(random, 3, 4, 0.4),
  ),
  kind('dag-one', 'middle', 'one squad and no cycles, with points out of order', (random) =>
    forwardJumps(random, { points: 200, paths: 800, reach: 10, squads: 1, value: between(random, -1000, 1000) }),
  ),
  kind('dag-flow', 'middle', 'no tolls or bans: routing one squad after another falls short', (random) =>
    layered(random, { layers: 20, width: 5, degree: 2, squads: 3, value: sometimes(random, 0.8, 1000) }),
  ),
  kind('dag-few', 'middle', 'three squads with bans and tolls, and no cycles', (random) =>
    layered(random, { layers: 20, width: 4, degree: 3, squads: 3, banChance: 0.2, value: between(random, -1000, 700) }),
  ),
  kind('steiner', 'middle', 'tolls that are worth sharing on the way to private exits', (random) =>
    tollTree(random, { points: 7, links: 14, terminals: 3, toll: between(random, 100, 200), twoWay: false }),
  ),
  kind('cover', 'middle', 'parallel tolls with different bans', (random) => cover(random, 10, 13, 0.25)),
  kind('random', 'middle', 'many free cycles between a few values and tolls', (random) =>
    tangle(random, {
      points: 24,
      paths: 36,
      squads: 2,
      banChance: 0.15,
      value: (path) => (path % 3 === 0 ? random.int(-400, 400) : 0),
    }),
  ),
  kind('laps', 'middle', 'a walk much longer than the number of paths', (random) => laps(random, 60, 8)),
  kind('max-dag-one', 'worst', 'a longest path, thousands of steps deep', (random) =>
    forwardJumps(random, { points: 20_000, paths: 100_000, reach: 20, squads: 1, value: between(random, -1000, 1000) }),
  ),
  kind('max-dag-flow', 'worst', '40 squads with no tolls or bans: a minimum-cost flow', (random) =>
    forwardJumps(random, { points: 3000, paths: 15_000, reach: 60, squads: 40, value: sometimes(random, 0.75, 1000) }),
  ),
  kind('max-scc', 'worst', 'the same over 400 strong components', (random) =>
    glades(random, { count: 400, largest: 90, squads: 12, value: sometimes(random, 0.5, 200) }),
  ),
  kind('max-dag-few', 'worst', 'three squads with bans and tolls on 300 layers', (random) =>
    layered(random, {
      layers: 300,
      width: 7,
      degree: 3,
      squads: 3,
      banChance: 0.2,
      value: between(random, -1000, 700),
    }),
  ),
  kind('max-dag-bans', 'worst', '24 squads with bans and tolls, too many for any exact method', (random) =>
    layered(random, {
      layers: 60,
      width: 20,
      degree: 5,
      squads: 24,
      banChance: 0.3,
      value: between(random, -1000, 700),
    }),
  ),
  kind('max-steiner', 'worst', 'a Steiner tree with 10 terminals', (random) =>
    tollTree(random, { points: 600, links: 1800, terminals: 10, toll: between(random, 100, 200), twoWay: true }),
  ),
  kind('max-steiner-many', 'worst', 'a Steiner tree with 80 terminals, whose links cost more at terminals', (random) =>
    tollTree(random, {
      points: 320,
      links: 640,
      terminals: 79,
      toll: (terminalEnds) => 100 * terminalEnds + random.int(85, 115),
      twoWay: true,
    }),
  ),
  kind('max-arborescence', 'worst', 'an exit at every point: a minimum arborescence', (random) =>
    tollTree(random, { points: 300, links: 2800, terminals: 299, toll: between(random, 1, 800), twoWay: false }),
  ),
  kind('max-cover', 'worst', 'a weighted set cover of 200 squads by 1,000 tolls', (random) =>
    cover(random, 200, 1000, 0.02),
  ),
  kind('max-tour', 'worst', 'one squad among 80 sites, of which few pay on their own', (random) => tour(random, 80, 5)),
  kind('max-salesman', 'worst', 'an asymmetric travelling salesman with 50 cities', (random) => salesman(random, 50)),
  kind('max-random', 'worst', 'values, tolls, bans and cycles with no structure', (random) =>
    tangle(random, {
      points: 80,
      paths: 320,
      squads: 3,
      banChance: 0.35,
      value: () => random.int(1, 400) * (random.chance(0.25) ? 1 : -1),
    }),
  ),
  kind('max-planted', 'worst', 'eight long walks hidden among 1,500 sites', (random) => planted(random, 1500, 8)),
  kind('max-laps', 'worst', 'a walk of 200,000 steps on 2,100 paths', (random) => laps(random, 2000, 100)),
  kind('beyond-stranded', 'beyond', 'a squad that cannot reach the goal', stranded),
];
