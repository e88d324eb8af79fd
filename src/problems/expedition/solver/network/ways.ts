// Two searches for a way: by the least cost, and by the greatest gain.

import { MinHeap } from '../../../../structures/min-heap.js';
import type { Random } from '../../../../structures/random.js';
import { type Graph, NONE, wayTo } from './graph.js';
import type { Network } from './network.js';

/** Raises each cost by a random share of itself, up to `level`. */
export interface Noise {
  readonly random: Random;
  readonly level: number;
}

/** Dijkstra's search, one point at a time. It costs only what it explores, so that local moves stay local. */
export class CheapestWays {
  readonly distance: Float64Array;
  readonly arrival: Int32Array;
  private readonly queue = new MinHeap();
  private readonly touched: number[] = [];

  constructor(private readonly graph: Graph) {
    this.distance = new Float64Array(graph.points).fill(Infinity);
    this.arrival = new Int32Array(graph.points).fill(NONE);
  }

  /** How many points the present search has seen. */
  get explored(): number {
    return this.touched.length;
  }

  clear(): void {
    for (const point of this.touched) this.distance[point] = Infinity;
    this.touched.length = 0;
    this.queue.size = 0;
  }

  /** Lets ways begin at a point, or go on from it if they come by `arc`. */
  add(point: number, distance = 0, arc = NONE): void {
    if (distance >= this.distance[point]) return;
    if (this.distance[point] === Infinity) this.touched.push(point);
    this.distance[point] = distance;
    this.arrival[point] = arc;
    this.queue.push(distance, point);
  }

  /** The nearest point that it has not yet given, or NONE. */
  next(allowed: Uint8Array, cost: Float64Array, noise?: Noise): number {
    const { queue, distance } = this;
    const { to, leaving } = this.graph;
    const { first, items } = leaving;
    while (queue.size > 0) {
      const spent = queue.leastKey();
      const point = queue.pop();
      if (spent > distance[point]) continue;
      for (let slot = first[point]; slot < first[point + 1]; slot++) {
        const arc = items[slot];
        if (!allowed[arc] || spent + cost[arc] >= distance[to[arc]]) continue;
        const factor = noise ? 1 + noise.level * noise.random.fraction() : 1;
        this.add(to[arc], spent + factor * cost[arc], arc);
      }
      return point;
    }
    return NONE;
  }

  /** The cheapest way from one point to another, which must exist. */
  between(source: number, target: number, allowed: Uint8Array, cost: Float64Array, noise?: Noise): number[] {
    this.clear();
    this.add(source);
    for (let point = source; point !== NONE; ) {
      point = this.next(allowed, cost, noise);
      if (point === target) return this.wayTo(target);
    }
    throw new Error(`no way leads from point ${source} to point ${target}`);
  }

  wayTo(point: number): number[] {
    return wayTo(this.graph, this.arrival, point);
  }
}

/** Longest paths in an acyclic network, in one pass over its arcs. */
export class RichestWays {
  /** After a search: what the best way to each point gains. */
  readonly gained: Float64Array;
  private readonly arrival: Int32Array;

  constructor(private readonly network: Network) {
    this.gained = new Float64Array(network.points);
    this.arrival = new Int32Array(network.points);
  }

  /** The way must exist. Only the arcs that leave the points from `source` up to `target` are read. */
  between(source: number, target: number, allowed: Uint8Array, gain: Float64Array): number[] {
    const { gained, arrival } = this;
    const { from, to, leaving } = this.network;
    gained.fill(-Infinity, source, target + 1);
    gained[source] = 0;
    arrival[source] = NONE;
    for (let arc = leaving.first[source], end = leaving.first[target]; arc < end; arc++) {
      const total = gained[from[arc]] + gain[arc];
      if (total > gained[to[arc]] && allowed[arc]) {
        gained[to[arc]] = total;
        arrival[to[arc]] = arc;
      }
    }
    return wayTo(this.network, arrival, target);
  }
}
