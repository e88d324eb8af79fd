import type { Best } from '../incumbent.js';
import type { Network } from '../network/network.js';
import { RichestWays } from '../network/richest-ways.js';
import type { Task } from '../scheduler.js';

/** One walker and no cycles: a longest path, in O(arcs). */
export function longestPath(network: Network, best: Best): Task | undefined {
  return network.acyclic && network.walkers.length === 1 ? solve(network, best) : undefined;
}

function* solve(network: Network, best: Best): Task {
  const { start, goal, walkers, gain } = network;
  const ways = new RichestWays(network);
  best.offer([ways.between(start, goal, walkers[0].usable, gain)]);
  best.tighten(ways.gained[goal]);
  yield;
}
