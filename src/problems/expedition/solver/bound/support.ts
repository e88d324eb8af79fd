import { pushRelabel } from '../../../../engines/flow/push-relabel.js';
import { type Graph, indicesWhere, NONE } from '../network/graph.js';
import type { Layer } from './formulation.js';

/** An amount this near a whole number counts as whole. It steers the search; no bound depends on it. */
export const TOLERANCE = 1e-6;
const FLOW_UNITS = 2 ** 20;

/** The arcs of which one layer of a relaxed solution has anything, seen in one direction. */
export class Support {
  /** By arc. */
  readonly amount: Float64Array;
  readonly arcs: readonly number[];
  private readonly from: Int32Array;
  private readonly to: Int32Array;

  constructor(
    readonly graph: Graph,
    readonly layer: Layer,
    amounts: Float64Array,
  ) {
    this.amount = new Float64Array(layer.length);
    for (let arc = 0; arc < layer.length; arc++) if (layer[arc] !== NONE) this.amount[arc] = amounts[layer[arc]];
    this.arcs = indicesWhere(layer.length, (arc) => this.amount[arc] > TOLERANCE);
    this.from = Int32Array.from(this.arcs, (arc) => graph.from[arc]);
    this.to = Int32Array.from(this.arcs, (arc) => graph.to[arc]);
  }

  /** 1 for each arc with more than `least`. */
  marksAbove(least: number): Uint8Array {
    const marks = new Uint8Array(this.amount.length);
    for (const arc of this.arcs) if (this.amount[arc] > least) marks[arc] = 1;
    return marks;
  }

  /** The smallest set round `source` that the least flow leaves for `sink`, if that is less than `needed`. */
  bottleneck(
    source: number,
    sink: number,
    needed: number,
    capacityOf: (arc: number) => number,
  ): Uint8Array | undefined {
    const { arcs, from, to } = this;
    const capacity = new Float64Array(arcs.length);
    for (let place = 0; place < arcs.length; place++)
      capacity[place] = Math.round(capacityOf(arcs[place]) * FLOW_UNITS);
    const { value, sourceSide } = pushRelabel({ nodes: this.graph.points, from, to, capacity, source, sink });
    return value < needed * FLOW_UNITS ? sourceSide : undefined;
  }

  /** The layer's arcs that leave a set of points. */
  border(inside: Uint8Array): number[] {
    const { points, to, leaving } = this.graph;
    const arcs: number[] = [];
    for (let point = 0; point < points; point++) {
      if (!inside[point]) continue;
      for (let slot = leaving.first[point]; slot < leaving.first[point + 1]; slot++) {
        const arc = leaving.items[slot];
        if (!inside[to[arc]] && this.layer[arc] !== NONE) arcs.push(arc);
      }
    }
    return arcs;
  }
}
