import type { Arcs } from './network.js';

const NONE = -1;
const UNSEEN = -1;
const FINISHED = -2;

/**
 * Lowers `amount` round cycles until the arcs that carry something hold none. Returns those arcs, each after all that
 * lie downstream of it.
 */
export function cancelCycles(arcs: Arcs, amount: Float64Array): Int32Array {
  const walk = new Walk(arcs, amount);
  for (let node = 0; node < arcs.nodes; node++) if (walk.depthOf[node] === UNSEEN) walk.explore(node);
  return walk.finished.subarray(0, walk.finishedCount);
}

/** A depth-first search along the flow. Invariant: no cycle can be reached from a finished node. */
class Walk {
  /** A node's place on the path, if it is there. */
  readonly depthOf: Int32Array;
  readonly finished: Int32Array;
  finishedCount = 0;
  /** For each node, a list of its arcs that are neither empty nor finished. The path leaves by the first. */
  private readonly firstArc: Int32Array;
  private readonly nextArc: Int32Array;
  private readonly path: Int32Array;
  private readonly to: Int32Array;

  constructor(
    { nodes, from, to }: Arcs,
    private readonly amount: Float64Array,
  ) {
    this.depthOf = new Int32Array(nodes).fill(UNSEEN);
    this.finished = new Int32Array(from.length);
    this.firstArc = new Int32Array(nodes).fill(NONE);
    this.nextArc = new Int32Array(from.length);
    this.path = new Int32Array(nodes);
    this.to = to;
    this.listArcs(from);
  }

  explore(start: number): void {
    const { depthOf, firstArc, nextArc, path, to, amount } = this;
    path[0] = start;
    depthOf[start] = 0;
    for (let depth = 0; depth >= 0; ) {
      const node = path[depth];
      const arc = firstArc[node];
      if (arc === NONE) {
        depthOf[node] = FINISHED;
        depth--;
      } else if (amount[arc] === 0 || depthOf[to[arc]] === FINISHED) {
        if (amount[arc] > 0) this.finished[this.finishedCount++] = arc;
        firstArc[node] = nextArc[arc];
      } else if (depthOf[to[arc]] === UNSEEN) {
        path[++depth] = to[arc];
        depthOf[to[arc]] = depth;
      } else depth = this.cancel(depthOf[to[arc]], depth);
    }
  }

  private listArcs(from: Int32Array): void {
    const { firstArc, nextArc, amount } = this;
    for (let arc = 0; arc < from.length; arc++) {
      if (amount[arc] === 0) continue;
      nextArc[arc] = firstArc[from[arc]];
      firstArc[from[arc]] = arc;
    }
  }

  /** Cancels the cycle that is the path from `first` to `last`, and backs up to its first emptied arc. */
  private cancel(first: number, last: number): number {
    const { depthOf, firstArc, path, amount } = this;
    let thinnest = first;
    for (let depth = first + 1; depth <= last; depth++) {
      if (amount[firstArc[path[depth]]] < amount[firstArc[path[thinnest]]]) thinnest = depth;
    }
    const circling = amount[firstArc[path[thinnest]]];
    for (let depth = first; depth <= last; depth++) {
      amount[firstArc[path[depth]]] -= circling;
      if (depth > thinnest) depthOf[path[depth]] = UNSEEN;
    }
    return thinnest;
  }
}
