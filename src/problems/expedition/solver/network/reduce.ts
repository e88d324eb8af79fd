import type { Forest } from '../../model.js';
import { type Contraction, contract } from './contraction.js';
import { NONE } from './graph.js';
import type { Network, Team, Walker, Walks } from './network.js';
import { Rambler } from './rambler.js';
import { formTeams } from './teams.js';

export interface Reduction {
  readonly network: Network;
  readonly contraction: Contraction;
  /** The gain of the arcs that every plan must use. A plan's profit is this plus its profit in the network. */
  readonly banked: number;
  /** A plan to begin with. */
  readonly firstWalks: Walks;
}

/** Reduces an instance in which every squad can reach the goal. The optimum stays the same. */
export function* reduce(forest: Forest): Generator<void, Reduction> {
  const access = yield* formTeams(forest);
  const contraction = contract(forest, access);
  const { points, from, to, leaving, entering, start, goal, acyclic, origin } = contraction;
  const gain = contraction.gain.slice();
  const rambler = new Rambler(contraction);
  const teams: Team[] = [];
  const shortest: number[][] = [];
  let banked = 0;
  for (const { squads, usable: byPath } of access.teams) {
    // The marks by arc take the place of those by path, since together they may be large.
    const usable = byPath.subarray(0, origin.length);
    usable.set(origin.map((path) => byPath[path]));
    rambler.begin(start);
    rambler.goTo(goal, (arc) => usable[arc] === 1);
    for (const arc of unavoidable(contraction, usable, rambler.walk)) {
      banked += gain[arc];
      gain[arc] = 0;
    }
    teams.push({ squads, usable });
    shortest.push(rambler.walk);
    yield;
  }
  const values = gain.filter((amount) => amount > 0).length;
  // More walkers than values could add nothing.
  const walkersByTeam = teams.map(({ squads, usable }): Walker[] =>
    squads.slice(0, Math.max(1, values)).map((squad) => ({ squad, usable })),
  );
  const walkers = walkersByTeam.flat();
  const traits = { acyclic, hasValues: values > 0, hasTolls: gain.some((amount) => amount < 0) };
  return {
    network: { points, from, to, leaving, entering, start, goal, gain, teams, walkers, ...traits },
    contraction,
    banked,
    firstWalks: walkersByTeam.flatMap((members, team) => members.map(() => shortest[team])),
  };
}

/** The arcs of a simple route that no detour from an earlier point of it gets past. */
function unavoidable(
  { points, from, to, leaving }: Contraction,
  usable: Uint8Array,
  route: readonly number[],
): number[] {
  const stepsTo = new Int32Array(points).fill(NONE);
  for (const [step, arc] of route.entries()) {
    stepsTo[from[arc]] = step;
    stepsTo[to[arc]] = step + 1;
  }
  let farthest = 0;
  return route.filter((routeArc, step) => {
    const queue = [from[routeArc]];
    for (const point of queue) {
      for (let arc = leaving.first[point]; arc < leaving.first[point + 1]; arc++) {
        if (!usable[arc] || arc === routeArc) continue;
        farthest = Math.max(farthest, stepsTo[to[arc]]);
        if (stepsTo[to[arc]] !== NONE) continue;
        stepsTo[to[arc]] = step;
        queue.push(to[arc]);
      }
    }
    return farthest <= step;
  });
}
