import type { Incumbent } from '../incumbent.js';
import { NONE } from '../network/graph.js';
import type { Network } from '../network/network.js';
import type { Task } from '../scheduler.js';

const MOST_WORK = 2 ** 21;

/**
 * Few values and tolls: a search over (walker, point, the set of them used so far), one walker after another.
 * For k of them it takes O(walkers arcs 2^k).
 */
export function exhaustive(network: Network, incumbent: Incumbent): Task | undefined {
  const { points, gain, walkers } = network;
  const stakes = gain.filter((amount) => amount !== 0).length;
  return walkers.length * Math.max(points, gain.length) * 2 ** stakes <= MOST_WORK
    ? solve(network, incumbent)
    : undefined;
}

function* solve({ points, to, leaving, gain, start, goal, walkers }: Network, incumbent: Incumbent): Task {
  let stakes = 0;
  const bitOf = Int32Array.from(gain, (amount) => (amount === 0 ? 0 : 1 << stakes++));
  // The states in the order found, which is also the queue.
  const states = [{ walker: 0, point: start, used: 0, profit: 0, previous: NONE, arc: NONE }];
  const seen = new Uint8Array((walkers.length * points) << stakes);
  const visit = (state: (typeof states)[number]): void => {
    const key = ((state.walker * points + state.point) << stakes) | state.used;
    if (!seen[key]) states.push(state);
    seen[key] = 1;
  };
  let richest = NONE;
  for (const [previous, { walker, point, used, profit }] of states.entries()) {
    if (point === goal && walker + 1 < walkers.length) {
      visit({ walker: walker + 1, point: start, used, profit, previous, arc: NONE });
    } else if (point === goal && (richest === NONE || profit > states[richest].profit)) richest = previous;
    for (let arc = leaving.first[point]; arc < leaving.first[point + 1]; arc++) {
      if (!walkers[walker].usable[arc]) continue;
      const earned = used & bitOf[arc] ? 0 : gain[arc];
      visit({ walker, point: to[arc], used: used | bitOf[arc], profit: profit + earned, previous, arc });
    }
    if (previous % 1024 === 1023) yield;
  }
  const walks = walkers.map((): number[] => []);
  for (let state = states[richest]; state.previous !== NONE; state = states[state.previous]) {
    if (state.arc !== NONE) walks[state.walker].push(state.arc);
  }
  incumbent.offer(walks.map((walk) => walk.reverse()));
  incumbent.tighten(states[richest].profit);
}
