import type { Incumbent } from '../incumbent.js';
import { NONE, reversed } from '../network/graph.js';
import type { TollTree } from '../network/toll-tree.js';
import { CheapestWays } from '../network/ways.js';
import type { Task } from '../scheduler.js';

const MOST_CELLS = 16_000_000;
const MOST_WORK = 3_000_000_000;
/** What an arc costs in Dijkstra's search, against one addition in a merge. */
const ARC_WORK = 30;

/** A tree of tolls with few terminals, by Dreyfus and Wagner's recurrence, in O(3^t points + 2^t arcs log points). */
export function steinerTree(tree: TollTree, incumbent: Incumbent): Task | undefined {
  const { points, from } = tree.graph;
  const count = tree.terminals.length;
  const work = 3 ** count * points + 2 ** count * from.length * ARC_WORK;
  return count > 0 && 2 ** count * points <= MOST_CELLS && work <= MOST_WORK ? solve(tree, incumbent) : undefined;
}

/** For one set of terminals: the cheapest tree from each point that reaches them, and its first arc unless it forks. */
interface Trees {
  readonly cost: Float64Array;
  readonly firstArc: Int32Array;
}

function* solve(tree: TollTree, incumbent: Incumbent): Task {
  const { graph, root, terminals, shared, toll } = tree;
  const ways = new CheapestWays(reversed(graph));
  const all = 2 ** terminals.length - 1;
  const bySet: Trees[] = [];
  for (let set = 1; set <= all; set++) {
    const forked = new Float64Array(graph.points).fill(Infinity);
    const others = set & (set - 1);
    if (others === 0) forked[terminals[31 - Math.clz32(set)]] = 0;
    for (let part = others; part > 0; part = (part - 1) & others) {
      lowerToSums(forked, bySet[part].cost, bySet[set ^ part].cost);
    }
    ways.clear();
    for (let point = 0; point < graph.points; point++) ways.add(point, forked[point]);
    while (ways.next(shared, toll) !== NONE);
    bySet[set] = { cost: ways.distance.slice(), firstArc: ways.arrival.slice() };
    yield;
  }
  incumbent.offer(tree.walksOver(arcsOfTree(tree, bySet, all)));
  incumbent.tighten(0 - bySet[all].cost[root]);
}

function lowerToSums(lowest: Float64Array, left: Float64Array, right: Float64Array): void {
  for (let point = 0; point < lowest.length; point++) {
    const sum = left[point] + right[point];
    if (sum < lowest[point]) lowest[point] = sum;
  }
}

function arcsOfTree({ graph, root }: TollTree, bySet: readonly Trees[], all: number): Uint8Array {
  const opened = new Uint8Array(graph.to.length);
  const branches = [{ set: all, point: root }];
  for (const { set, point } of branches) {
    const { cost, firstArc } = bySet[set];
    if (firstArc[point] !== NONE) {
      opened[firstArc[point]] = 1;
      branches.push({ set, point: graph.to[firstArc[point]] });
      continue;
    }
    const others = set & (set - 1);
    for (let part = others; part > 0; part = (part - 1) & others) {
      if (bySet[part].cost[point] + bySet[set ^ part].cost[point] !== cost[point]) continue;
      branches.push({ set: part, point }, { set: set ^ part, point });
      break;
    }
  }
  return opened;
}
