import { NONE, wayTo } from './graph.js';
import type { Network } from './network.js';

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
