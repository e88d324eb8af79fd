const NONE = -1;

/**
 * The basis of the network simplex: a rooted tree, kept in preorder so that a subtree is one run of `next`.
 * It starts as a star, with node `i` hanging from the root by arc `firstArc + i`.
 */
export class SpanningTree {
  readonly root: number;
  readonly parent: Int32Array;
  /** The arc between a node and its parent. */
  readonly parentArc: Int32Array;
  /** 1 if that arc leads to the parent, 0 if from it. */
  readonly pointsUp: Uint8Array;
  /** The preorder, as a ring. */
  readonly next: Int32Array;
  readonly previous: Int32Array;
  /** The number of nodes in a node's subtree, and the last of them in preorder. */
  readonly size: Int32Array;
  readonly last: Int32Array;

  constructor(nodes: number, firstArc: number) {
    this.root = nodes;
    this.parent = new Int32Array(nodes + 1).fill(nodes);
    this.parentArc = new Int32Array(nodes + 1);
    this.pointsUp = new Uint8Array(nodes + 1);
    this.next = new Int32Array(nodes + 1);
    this.previous = new Int32Array(nodes + 1);
    this.size = new Int32Array(nodes + 1).fill(1);
    this.last = new Int32Array(nodes + 1);
    for (let node = 0; node <= nodes; node++) {
      this.parentArc[node] = firstArc + node;
      this.last[node] = node;
      this.link(node, node === nodes ? 0 : node + 1);
    }
    this.parent[nodes] = NONE;
    this.size[nodes] = nodes + 1;
    this.last[nodes] = this.previous[nodes];
  }

  /** Takes out the subtree of `top`. Sizes are corrected only below `apex`, under which it will hang again. */
  detach(top: number, apex: number): void {
    const { parent, size, last } = this;
    const before = this.previous[top];
    const end = last[top];
    const count = size[top];
    this.link(before, this.next[end]);
    for (let node = parent[top]; node !== apex; node = parent[node]) size[node] -= count;
    for (let node = parent[top]; node !== NONE && last[node] === end; node = parent[node]) last[node] = before;
  }

  /** Turns the detached subtree of `top` so that `newTop` is its root. The stem is the path between the two. */
  reroot(top: number, newTop: number): void {
    const { parent, parentArc, pointsUp, next, previous, size, last } = this;
    const total = size[top];
    // The new preorder: for each stem node from the bottom, its old run less the run of the stem node below.
    let below = newTop;
    let beforeBelow = previous[below];
    let afterBelow = next[last[below]];
    let end = last[below];
    let node = parent[below];
    let arc = parentArc[below];
    let up = pointsUp[below];
    let sizeBelow = size[below];
    while (below !== top) {
      const beforeNode = previous[node];
      this.link(end, node);
      end = beforeBelow;
      if (last[node] !== last[below]) {
        this.link(end, afterBelow);
        end = last[node];
        afterBelow = next[end];
      }
      beforeBelow = beforeNode;
      const above = parent[node];
      const arcAbove = parentArc[node];
      const upAbove = pointsUp[node];
      const oldSize = size[node];
      parent[node] = below;
      parentArc[node] = arc;
      pointsUp[node] = up ^ 1;
      size[node] = total - sizeBelow;
      below = node;
      node = above;
      arc = arcAbove;
      up = upAbove;
      sizeBelow = oldSize;
    }
    for (let stem = top; stem !== newTop; stem = parent[stem]) last[stem] = end;
    last[newTop] = end;
    size[newTop] = total;
  }

  /** Hangs the detached subtree of `top` from `host` as its first child. The caller sets the arc between them. */
  attach(top: number, host: number, apex: number): void {
    const { parent, size, last } = this;
    const end = last[top];
    const count = size[top];
    parent[top] = host;
    this.link(end, this.next[host]);
    this.link(host, top);
    for (let node = host; node !== apex; node = parent[node]) size[node] += count;
    for (let node = host; node !== NONE && last[node] === host; node = parent[node]) last[node] = end;
  }

  /** The lowest common ancestor. */
  apexOf(one: number, other: number): number {
    const { parent, size } = this;
    while (one !== other) {
      if (size[one] < size[other]) one = parent[one];
      else other = parent[other];
    }
    return one;
  }

  private link(node: number, follower: number): void {
    this.next[node] = follower;
    this.previous[follower] = node;
  }
}
