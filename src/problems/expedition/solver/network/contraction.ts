import type { Forest } from '../../model.js';
import { Components } from './components.js';
import { type Graph, graphOf, indicesWhere, listOf, listsBy, NONE } from './graph.js';
import type { Access } from './teams.js';

/**
 * The map with each glade shrunk. A glade is a strong component of the paths that have no toll and are open to all who
 * get there: whoever enters it can collect all of its values and leave anywhere. It becomes one point, or if it holds
 * values, two points and one arc that is worth them all. Its own points and arcs are in the order of a `Network`.
 */
export interface Contraction extends Graph {
  readonly start: number;
  readonly goal: number;
  readonly gain: Float64Array;
  readonly acyclic: boolean;
  /** The path that each arc stands for. For the arc across a glade, it is one of the paths inside. */
  readonly origin: Int32Array;
  /** 1 for each path that is part of a glade. */
  readonly inGlade: Uint8Array;
}

interface Arcs {
  readonly from: number[];
  readonly to: number[];
  readonly gain: number[];
  readonly origin: number[];
}

export function contract(forest: Forest, { useful, restricted }: Access): Contraction {
  const { from, to, value } = forest;
  const free = useful.map((mark, path) => (mark && !restricted[path] && value[path] >= 0 ? 1 : 0));
  const { label: glade, count } = new Components(forest).findAll(free);
  const inGlade = free.map((mark, path) => (mark && glade[from[path]] === glade[to[path]] ? 1 : 0));

  const arcs: Arcs = { from: [], to: [], gain: [], origin: [] };
  const addArc = (tail: number, head: number, path: number): number => {
    arcs.from.push(tail);
    arcs.to.push(head);
    arcs.gain.push(value[path]);
    return arcs.origin.push(path) - 1;
  };
  // A glade is entered at the point with its own number, and left from the far end of its crossing, if it has one.
  const crossing = new Int32Array(count).fill(NONE);
  for (const path of indicesWhere(from.length, (path) => inGlade[path] === 1 && value[path] > 0)) {
    const own = glade[from[path]];
    if (crossing[own] === NONE) crossing[own] = addArc(own, count + arcs.from.length, path);
    else arcs.gain[crossing[own]] += value[path];
  }
  const points = count + arcs.from.length;
  const exitOf = (point: number): number =>
    crossing[glade[point]] === NONE ? glade[point] : count + crossing[glade[point]];
  for (let path = 0; path < from.length; path++) {
    const pointless = glade[from[path]] === glade[to[path]] && value[path] <= 0;
    if (useful[path] && !inGlade[path] && !pointless) addArc(exitOf(from[path]), glade[to[path]], path);
  }
  return { ...inOrder(points, arcs, glade[forest.start], exitOf(forest.goal)), inGlade };
}

/** Renumbers points and arcs, and drops the points that no arc touches. */
function inOrder(count: number, arcs: Arcs, start: number, goal: number): Omit<Contraction, 'inGlade'> {
  const graph = graphOf(count, Int32Array.from(arcs.from), Int32Array.from(arcs.to));
  const sorted = topologicalOrder(graph, start);
  const order = sorted ?? indicesWhere(count, (point) => point === start || listOf(graph.entering, point).length > 0);
  const newNumber = new Int32Array(count);
  for (const [place, point] of order.entries()) newNumber[point] = place;
  const tails = graph.from.map((point) => newNumber[point]);
  const byTail = listsBy(order.length, tails).items;
  const from = byTail.map((arc) => tails[arc]);
  const to = byTail.map((arc) => newNumber[arcs.to[arc]]);
  return {
    ...graphOf(order.length, from, to),
    start: newNumber[start],
    goal: newNumber[goal],
    gain: new Float64Array(byTail.length).map((_, place) => arcs.gain[byTail[place]]),
    origin: byTail.map((arc) => arcs.origin[arc]),
    acyclic: sorted !== undefined,
  };
}

/** Layer by layer from the start, which reaches every arc; nothing if there is a cycle. */
function topologicalOrder({ to, leaving }: Graph, start: number): number[] | undefined {
  const waiting = new Int32Array(leaving.first.length);
  for (const point of to) waiting[point]++;
  if (waiting[start] > 0) return undefined;
  const order = [start];
  for (const point of order) {
    for (let slot = leaving.first[point]; slot < leaving.first[point + 1]; slot++) {
      const next = to[leaving.items[slot]];
      if (--waiting[next] === 0) order.push(next);
    }
  }
  return waiting.every((count) => count === 0) ? order : undefined;
}
