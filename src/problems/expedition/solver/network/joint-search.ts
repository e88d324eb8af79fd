import { type Graph, NONE } from './graph.js';

export const MOST_SEARCHERS = 32;

export function maskOfAll(searchers: number): number {
  return (-1 >>> (MOST_SEARCHERS - searchers)) | 0;
}

/**
 * Breadth-first searches for up to 32 searchers at once, each a bit of a mask. Those who reach a point after the same
 * number of steps go on from it together, so searchers with few bans cost about as much as one.
 */
export class JointSearch {
  /** For each point, who has reached it. */
  private readonly reached: Int32Array;
  /** For each arc, who first reached its far end by it. */
  private readonly arrivedBy: Int32Array;
  /** For each point, who has reached it in the present step. */
  private readonly arriving: Int32Array;
  /** The points reached in the last step, with who reached each, and those reached in the present one. */
  private readonly border: Int32Array;
  private readonly borderMasks: Int32Array;
  private readonly ahead: Int32Array;
  private source = NONE;

  constructor(private readonly graph: Graph) {
    this.reached = new Int32Array(graph.points);
    this.arrivedBy = new Int32Array(graph.to.length);
    this.arriving = new Int32Array(graph.points);
    this.border = new Int32Array(graph.points);
    this.borderMasks = new Int32Array(graph.points);
    this.ahead = new Int32Array(graph.points);
  }

  /** `open` says who may take each arc. Returns who reached each point, and stops once all have reached `target`. */
  run(source: number, searchers: number, open: Int32Array | Uint8Array, target = NONE): Int32Array {
    const { reached, border, borderMasks } = this;
    const everyone = maskOfAll(searchers);
    this.source = source;
    this.arrivedBy.fill(0);
    reached.fill(0);
    border[0] = source;
    borderMasks[0] = reached[source] = everyone;
    for (let size = 1; size > 0 && (target === NONE || reached[target] !== everyone); ) size = this.step(size, open);
    return reached;
  }

  /** A searcher's way of the fewest steps, if it reached the point. */
  wayTo(target: number, bit: number): number[] | undefined {
    const { arrivedBy } = this;
    const { from, entering } = this.graph;
    if (!(this.reached[target] & (1 << bit))) return undefined;
    const way: number[] = [];
    for (let point = target; point !== this.source; ) {
      let slot = entering.first[point];
      while (!(arrivedBy[entering.items[slot]] & (1 << bit))) slot++;
      way.push(entering.items[slot]);
      point = from[entering.items[slot]];
    }
    return way.reverse();
  }

  /** Moves the border on by one step, and returns its new size. */
  private step(size: number, open: Int32Array | Uint8Array): number {
    const { reached, arrivedBy, arriving, border, borderMasks, ahead } = this;
    const { to, leaving } = this.graph;
    const { first, items } = leaving;
    let count = 0;
    for (let place = 0; place < size; place++) {
      const mask = borderMasks[place];
      for (let slot = first[border[place]], end = first[border[place] + 1]; slot < end; slot++) {
        const arc = items[slot];
        const point = to[arc];
        const newcomers = mask & open[arc] & ~reached[point];
        if (newcomers === 0) continue;
        if (arriving[point] === 0) ahead[count++] = point;
        arriving[point] |= newcomers;
        reached[point] |= newcomers;
        arrivedBy[arc] |= newcomers;
      }
    }
    for (let place = 0; place < count; place++) {
      border[place] = ahead[place];
      borderMasks[place] = arriving[ahead[place]];
      arriving[ahead[place]] = 0;
    }
    return count;
  }
}
