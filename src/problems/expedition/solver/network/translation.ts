import { MOST_STEPS } from '../../limits.js';
import type { Forest } from '../../model.js';
import type { Plan } from '../../types.js';
import { NONE } from './graph.js';
import type { Walks } from './network.js';
import { Rambler } from './rambler.js';
import type { Reduction } from './reduce.js';

/** The plan on the real map that walks in the network stand for; nothing if it would be too long. */
export function toPlan(forest: Forest, { network, contraction }: Reduction, walks: Walks): Plan | undefined {
  const { origin, inGlade } = contraction;
  const rambler = new Rambler(forest);
  const inside = (path: number): boolean => inGlade[path] === 1;
  const wanted = inGlade.map((mark, path) => (forest.value[path] > 0 ? mark : 0));
  let stepsLeft = MOST_STEPS;

  const expand = (walk: readonly number[]): number[] => {
    rambler.begin(forest.start);
    for (const arc of walk) {
      const path = origin[arc];
      if (wanted[path]) rambler.collect(wanted, inside, stepsLeft - MOST_STEPS / 2);
      else if (!inGlade[path]) {
        rambler.goTo(forest.from[path], inside);
        rambler.take(path);
      }
      if (rambler.walk.length > stepsLeft) break;
    }
    rambler.goTo(forest.goal, inside);
    stepsLeft -= rambler.walk.length;
    return rambler.walk;
  };

  const ownWalks = new Map(network.walkers.map(({ squad }, walker) => [squad, walks[walker]]));
  const plan: Plan = { walks: Array.from({ length: forest.squads }, () => []) };
  for (const { squads } of network.teams) {
    for (const squad of squads) {
      plan.walks[squad] = expand(ownWalks.get(squad) ?? ownWalks.get(squads[0]) ?? []);
      if (stepsLeft < 0) return undefined;
    }
  }
  return plan;
}

/** The walks in the network that the walkers of a legal plan make. */
export function fromPlan({ network, contraction }: Reduction, plan: Plan): Walks {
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
