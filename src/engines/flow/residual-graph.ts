import type { Arcs } from './network.js';

/**
 * Each arc as two slots, one at either end, with a node's slots side by side. Those of the arcs that leave it come
 * first, so that a scan tries to send flow on before it tries to send it back.
 */
export class ResidualGraph {
  readonly nodes: number;
  /** The slots of `node` run from `firstSlot[node]` up to `firstSlot[node + 1]`. */
  readonly firstSlot: Int32Array;
  /** The node that a slot leads to. */
  readonly head: Int32Array;
  /** The same arc's slot at its other end. */
  readonly twin: Int32Array;
  /** For each arc, its slot at its `from` end. */
  readonly slotOfArc: Int32Array;

  constructor({ nodes, from, to }: Arcs) {
    this.nodes = nodes;
    this.firstSlot = new Int32Array(nodes + 1);
    this.head = new Int32Array(2 * from.length);
    this.twin = new Int32Array(2 * from.length);
    this.slotOfArc = new Int32Array(from.length);
    countEnds(from, this.firstSlot);
    countEnds(to, this.firstSlot);
    accumulate(this.firstSlot);
    this.placeArcs(from, to, this.firstSlot.slice());
  }

  private placeArcs(from: Int32Array, to: Int32Array, freeSlot: Int32Array): void {
    const { head, twin, slotOfArc } = this;
    for (let arc = 0; arc < from.length; arc++) slotOfArc[arc] = freeSlot[from[arc]]++;
    for (let arc = 0; arc < from.length; arc++) {
      const forward = slotOfArc[arc];
      const backward = freeSlot[to[arc]]++;
      head[forward] = to[arc];
      head[backward] = from[arc];
      twin[forward] = backward;
      twin[backward] = forward;
    }
  }
}

function countEnds(ends: Int32Array, counts: Int32Array): void {
  for (let arc = 0; arc < ends.length; arc++) counts[ends[arc] + 1]++;
}

function accumulate(counts: Int32Array): void {
  for (let node = 1; node < counts.length; node++) counts[node] += counts[node - 1];
}
