import { type Graph, NONE } from './graph.js';

/** Strong components by Tarjan's method, without recursion. An arc never leads to a component with a higher label. */
export class Components {
  count = 0;
  /** NONE for a point that the search did not reach. */
  readonly label: Int32Array;
  /** The points of component `label` are `members[first[label]]` up to `members[first[label + 1]]`. */
  readonly members: Int32Array;
  readonly first: Int32Array;
  /** The place on the stack, from 1, of a point when it was found; 0 before. */
  private readonly rank: Int32Array;
  private readonly lowest: Int32Array;
  private readonly nextSlot: Int32Array;
  private readonly stack: Int32Array;
  private readonly trail: Int32Array;

  constructor(private readonly graph: Graph) {
    const { points } = graph;
    this.label = new Int32Array(points).fill(NONE);
    this.members = new Int32Array(points);
    this.first = new Int32Array(points + 1);
    this.rank = new Int32Array(points);
    this.lowest = new Int32Array(points);
    this.nextSlot = new Int32Array(points);
    this.stack = new Int32Array(points);
    this.trail = new Int32Array(points);
  }

  findAll(allowed: Uint8Array): this {
    this.clear();
    for (let point = 0; point < this.graph.points; point++) if (this.rank[point] === 0) this.explore(point, allowed);
    return this;
  }

  /** Labels only what `root` can reach. */
  findFrom(root: number, allowed: Uint8Array): void {
    this.clear();
    this.explore(root, allowed);
  }

  private clear(): void {
    for (let place = this.first[this.count] - 1; place >= 0; place--) {
      this.label[this.members[place]] = NONE;
      this.rank[this.members[place]] = 0;
    }
    this.count = 0;
  }

  private explore(root: number, allowed: Uint8Array): void {
    const { label, rank, lowest, nextSlot, stack, trail } = this;
    const { to, leaving } = this.graph;
    const { first, items } = leaving;
    let height = 0;
    let depth = 0;
    trail[0] = root;
    while (depth >= 0) {
      const point = trail[depth];
      if (rank[point] === 0) {
        stack[height++] = point;
        rank[point] = lowest[point] = height;
        nextSlot[point] = first[point];
      }
      let slot = nextSlot[point];
      for (; slot < first[point + 1]; slot++) {
        if (!allowed[items[slot]]) continue;
        const next = to[items[slot]];
        if (rank[next] === 0) break;
        if (label[next] === NONE && lowest[next] < lowest[point]) lowest[point] = lowest[next];
      }
      nextSlot[point] = slot;
      if (slot < first[point + 1]) {
        trail[++depth] = to[items[slot]];
        continue;
      }
      depth--;
      if (lowest[point] === rank[point]) height = this.close(rank[point] - 1, height);
    }
  }

  /** Makes a component of the top of the stack, and returns the height that is left. */
  private close(bottom: number, height: number): number {
    let place = this.first[this.count];
    for (let level = bottom; level < height; level++) {
      this.members[place++] = this.stack[level];
      this.label[this.stack[level]] = this.count;
    }
    this.first[++this.count] = place;
    return bottom;
  }
}
