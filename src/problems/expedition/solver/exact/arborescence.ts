import { MinHeap } from '../../../../structures/min-heap.js';
import { listOf } from '../../model.js';
import type { Incumbent } from '../incumbent.js';
import { Components } from '../network/components.js';
import { indicesWhere, NONE } from '../network/graph.js';
import type { TollTree } from '../network/toll-tree.js';
import type { Task } from '../scheduler.js';

/** A tree of tolls that must reach every point: a minimum arborescence (Chu, Liu and Edmonds), in O(points arcs). */
export function arborescence(tree: TollTree, incumbent: Incumbent): Task | undefined {
  const { graph, shared, visited } = tree;
  return graph.to.every((point, arc) => !shared[arc] || visited[point]) ? solve(tree, incumbent) : undefined;
}

/**
 * Each strong component of paid arcs that no paid arc enters must still be entered, so it pays off its cheapest
 * entrance, and that much of every other one. What is paid in all is a lower bound, and the tree meets it.
 */
function* solve(tree: TollTree, incumbent: Incumbent): Task {
  const { graph, root, shared } = tree;
  const { from, to } = graph;
  const components = new Components(graph);
  const { label } = components;
  const owed = tree.toll.slice();
  const paid = new Uint8Array(from.length);
  const paidOrder: number[] = [];
  let spent = 0;
  for (;;) {
    const { count } = components.findAll(paid);
    const entered = new Uint8Array(count);
    entered[label[root]] = 1;
    for (const arc of paidOrder) if (label[from[arc]] !== label[to[arc]]) entered[label[to[arc]]] = 1;
    const entrances = indicesWhere(
      from.length,
      (arc) => shared[arc] === 1 && label[from[arc]] !== label[to[arc]] && !entered[label[to[arc]]],
    );
    if (entrances.length === 0) break;
    const cheapest = new Int32Array(count).fill(NONE);
    const payment = new Float64Array(count).fill(Infinity);
    for (const arc of entrances) {
      if (owed[arc] >= payment[label[to[arc]]]) continue;
      payment[label[to[arc]]] = owed[arc];
      cheapest[label[to[arc]]] = arc;
    }
    for (const arc of entrances) owed[arc] -= payment[label[to[arc]]];
    for (const arc of cheapest.filter((arc) => arc !== NONE)) {
      spent += payment[label[to[arc]]];
      paid[arc] = 1;
      paidOrder.push(arc);
    }
    yield;
  }
  incumbent.offer(tree.walksOver(growByEarliest(tree, paidOrder)));
  incumbent.tighten(0 - spent);
}

/** Growing by the arc that was paid off first enters each of those components exactly once. */
function growByEarliest({ graph, root }: TollTree, paidOrder: readonly number[]): Uint8Array {
  const turnOf = new Int32Array(graph.to.length).fill(NONE);
  for (const [turn, arc] of paidOrder.entries()) turnOf[arc] = turn;
  const opened = new Uint8Array(graph.to.length);
  const reached = new Uint8Array(graph.points);
  const border = new MinHeap();
  const enter = (point: number): void => {
    reached[point] = 1;
    for (const arc of listOf(graph.leaving, point)) if (turnOf[arc] !== NONE) border.push(turnOf[arc], arc);
  };
  enter(root);
  while (border.size > 0) {
    const arc = border.pop();
    if (reached[graph.to[arc]]) continue;
    opened[arc] = 1;
    enter(graph.to[arc]);
  }
  return opened;
}
