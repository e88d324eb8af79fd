import type { Incumbent } from '../incumbent.js';
import { flowIsExact, richestFlow } from '../network/flow.js';
import type { Network } from '../network/network.js';
import { RichestWays } from '../network/ways.js';
import type { Task } from '../scheduler.js';

/** One walker and no cycles: a longest path, in O(arcs). */
export function longestPath(network: Network, incumbent: Incumbent): Task | undefined {
  return network.acyclic && network.walkers.length === 1 ? findPath(network, incumbent) : undefined;
}

function* findPath(network: Network, incumbent: Incumbent): Task {
  const { start, goal, walkers, gain } = network;
  const ways = new RichestWays(network);
  incumbent.offer([ways.between(start, goal, walkers[0].usable, gain)]);
  incumbent.tighten(ways.gained[goal]);
  yield;
}

/** No tolls and no bans, so that the contraction has left no cycle: a minimum-cost flow with a unit for each walker. */
export function sharedFlow(network: Network, incumbent: Incumbent): Task | undefined {
  const applies = network.acyclic && !network.hasTolls && network.teams.length === 1 && flowIsExact(network);
  return applies ? routeFlow(network, incumbent) : undefined;
}

function* routeFlow(network: Network, incumbent: Incumbent): Task {
  const { start, goal, to, leaving, walkers } = network;
  const { profit, amount } = yield* richestFlow(network);
  const nextArc = leaving.first.slice();
  const walks = walkers.map(() => {
    const walk: number[] = [];
    for (let point = start; point !== goal; point = to[nextArc[point]]) {
      while (amount[nextArc[point]] === 0) nextArc[point]++;
      amount[nextArc[point]]--;
      walk.push(nextArc[point]);
    }
    return walk;
  });
  incumbent.offer(walks);
  incumbent.tighten(profit);
}
