// Between walks in the network and plans on the map.
import type { Column } from '../../../common/columns.js';
import { MOST_STEPS } from '../../limits.js';
import type { SquadWalks } from '../../model.js';
import { NONE } from './graph.js';
import type { Walks } from './network.js';
import type { Reduction } from './reduce.js';
import type { PathMap } from './teams.js';
import { WalkBuilder } from './walk-builder.js';

/** The plan on the real map that walks in the network stand for; nothing if it would be too long. */
export function toPlan(map: PathMap, { network, contraction }: Reduction, walks: Walks): SquadWalks | undefined {
  const { origin, inGlade } = contraction;
  const builder = new WalkBuilder(map);
  const inside = (path: number): boolean => inGlade[path] === 1;
  const wanted = inGlade.map((mark, path) => (map.value[path] > 0 ? mark : 0));
  let stepsLeft = MOST_STEPS;

  const expand = (walk: readonly number[]): Int32Array => {
    builder.begin(map.start);
    for (const arc of walk) {
      const path = origin[arc];
      if (wanted[path]) builder.collect(wanted, inside, stepsLeft - MOST_STEPS / 2);
      else if (!inGlade[path]) {
        builder.cross(map.from[path], inside);
        builder.take(path);
      }
      if (builder.walk.length > stepsLeft) break;
    }
    builder.cross(map.goal, inside);
    return new Int32Array(builder.walk);
  };
  const shortcut = (walk: Column): Int32Array => {
    const travelled = new Uint8Array(inGlade.length);
    for (const path of walk) travelled[path] = 1;
    builder.begin(map.start);
    builder.goTo(map.goal, (path) => travelled[path] === 1);
    return new Int32Array(builder.walk);
  };

  const ownWalks = new Map(network.walkers.map(({ squad }, walker) => [squad, walks[walker]]));
  const plan: SquadWalks = { walks: Array<Int32Array>(map.squads) };
  for (const { squads } of network.teams) {
    let following: Int32Array | undefined;
    for (const squad of squads) {
      const own = ownWalks.get(squad);
      plan.walks[squad] = own ? expand(own) : (following ??= shortcut(plan.walks[squads[0]]));
      stepsLeft -= plan.walks[squad].length;
      if (stepsLeft < 0) return undefined;
    }
  }
  return plan;
}

/** The walks in the network that the walkers of a legal plan make. */
export function fromPlan({ network, contraction }: Reduction, plan: SquadWalks): Walks {
  const { origin, inGlade } = contraction;
  const { from, to, leaving, start, goal } = network;
  const arcOf = new Int32Array(inGlade.length).fill(NONE);
  for (const [arc, path] of origin.entries()) if (!inGlade[path]) arcOf[path] = arc;
  return network.walkers.map(({ squad }) => {
    const walk: number[] = [];
    let point = start;
    // Only the crossing of a glade can be missing, and it is the one arc that leaves its point.
    for (const path of plan.walks[squad]) {
      const arc = arcOf[path];
      if (arc === NONE) continue;
      if (point !== from[arc]) walk.push(leaving.first[point]);
      walk.push(arc);
      point = to[arc];
    }
    if (point !== goal) walk.push(leaving.first[point]);
    return walk;
  });
}
