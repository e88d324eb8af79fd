import type { Lists } from '../../model.js';

export const NONE = -1;

export interface Graph {
  readonly points: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly leaving: Lists;
  readonly entering: Lists;
}

/** For each key below `count`, the places at which it occurs, in increasing order. */
export function listsBy(count: number, keys: ArrayLike<number>): Lists {
  const first = new Int32Array(count + 1);
  for (let place = 0; place < keys.length; place++) first[keys[place]]++;
  for (let key = 0; key < count; key++) first[key + 1] += first[key];
  const items = new Int32Array(keys.length);
  for (let place = keys.length - 1; place >= 0; place--) items[--first[keys[place]]] = place;
  return { first, items };
}

export function graphOf(points: number, from: Int32Array, to: Int32Array): Graph {
  return { points, from, to, leaving: listsBy(points, from), entering: listsBy(points, to) };
}

/** The same arcs, each turned round. */
export function reversed({ points, from, to, leaving, entering }: Graph): Graph {
  return { points, from: to, to: from, leaving: entering, entering: leaving };
}

/** 1 for each point that the allowed arcs lead to from `source`. */
export function reach({ points, to, leaving }: Graph, source: number, allowed: Uint8Array): Uint8Array {
  const { first, items } = leaving;
  const reached = new Uint8Array(points);
  const queue = [source];
  reached[source] = 1;
  for (const point of queue) {
    for (let slot = first[point]; slot < first[point + 1]; slot++) {
      const arc = items[slot];
      if (!allowed[arc] || reached[to[arc]]) continue;
      reached[to[arc]] = 1;
      queue.push(to[arc]);
    }
  }
  return reached;
}

/** The arcs that lead to `point` in a tree that gives each point its entering arc, from the root on. */
export function wayTo({ from }: Graph, arrival: Int32Array, point: number): number[] {
  const way: number[] = [];
  for (let arc = arrival[point]; arc !== NONE; arc = arrival[from[arc]]) way.push(arc);
  return way.reverse();
}

/** The numbers below `count` that pass a test. */
export function indicesWhere(count: number, test: (index: number) => boolean): number[] {
  const indices: number[] = [];
  for (let index = 0; index < count; index++) if (test(index)) indices.push(index);
  return indices;
}
