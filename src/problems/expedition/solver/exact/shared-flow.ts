import type { Incumbent } from '../incumbent.js';
import { flowIsExact, richestFlow } from '../network/flow.js';
import type { Network } from '../network/network.js';
import type { Task } from '../scheduler.js';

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
