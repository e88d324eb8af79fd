import { MinHeap } from '../../../../structures/min-heap.js';
import type { Incumbent } from '../incumbent.js';
import { reversed } from '../network/graph.js';
import { type Network, tollsOf } from '../network/network.js';

const MOST_KEPT_ENTRIES = 1_000_000;

/**
 * Wong's bound for a network without values. A team must open an arc into the set of points from which paid-off arcs
 * take it to the goal, so it pays off the cheapest of them and that much of the others. Smallest cuts go first.
 * Returns the cuts, which make a good start for the linear program.
 */
export function* dualAscent(network: Network, incumbent: Incumbent): Generator<void, number[][]> {
  // It is strong from the end at which the teams differ, which may be either.
  const fromGoal = yield* ascend(network, incumbent);
  const fromStart = yield* ascend(
    { ...network, ...reversed(network), start: network.goal, goal: network.start },
    incumbent,
  );
  return (fromStart.spent > fromGoal.spent ? fromStart : fromGoal).cuts;
}

function* ascend(network: Network, incumbent: Incumbent): Generator<void, { spent: number; cuts: number[][] }> {
  const owed = tollsOf(network);
  const waiting = new MinHeap();
  for (const team of network.teams.keys()) waiting.push(0, team);
  const seenIn = new Int32Array(network.points);
  const cuts: number[][] = [];
  let entries = 0;
  let spent = 0;
  for (let search = 1; waiting.size > 0; search++) {
    yield;
    const team = waiting.pop();
    const cut = cutBeforeGoal(network, network.teams[team].usable, owed, seenIn, search);
    if (!cut) continue;
    const isSmallest = cut.length <= 1.25 * waiting.leastKey();
    waiting.push(cut.length, team);
    if (!isSmallest) continue;
    const payment = cut.reduce((least, arc) => Math.min(least, owed[arc]), Infinity);
    for (const arc of cut) owed[arc] -= payment;
    spent += payment;
    incumbent.tighten(-spent);
    entries += cut.length;
    if (entries <= MOST_KEPT_ENTRIES) cuts.push(cut);
  }
  return { spent, cuts };
}

/** Nothing once paid-off arcs lead all the way from the start. */
function cutBeforeGoal(
  { from, entering, start, goal }: Network,
  usable: Uint8Array,
  owed: Float64Array,
  seenIn: Int32Array,
  search: number,
): number[] | undefined {
  const unpaid: number[] = [];
  const queue = [goal];
  seenIn[goal] = search;
  for (const point of queue) {
    if (point === start) return undefined;
    for (let slot = entering.first[point]; slot < entering.first[point + 1]; slot++) {
      const arc = entering.items[slot];
      if (!usable[arc] || seenIn[from[arc]] === search) continue;
      if (owed[arc] > 0) unpaid.push(arc);
      else {
        seenIn[from[arc]] = search;
        queue.push(from[arc]);
      }
    }
  }
  return unpaid.filter((arc) => seenIn[from[arc]] !== search);
}
