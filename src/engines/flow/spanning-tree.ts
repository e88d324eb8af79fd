const NONE = -1;

/**
 * The basis of the network simplex: a rooted tree, kept in preorder so that a subtree is one run of `next`.
 */
export class SpanningTree {
  readonly root: number;
  readonly parent: Int32Array;
  /** The arc between a node and its parent; or its complement, `~arc`, if it leads down from the parent. */
  readonly parentArc: Int32Array;
  /** How much more that arc lets a node send to its parent, and receive from it. */
  readonly roomUp: Float64Array;
  readonly roomDown: Float64Array;
  /** The preorder, as a ring. */
  readonly next: Int32Array;
  readonly previous: Int32Array;
  /** The number of nodes in a node's subtree, and the last of them in preorder. */
  readonly size: Int32Array;
  readonly last: Int32Array;

  /** The root is the last node. `order` lists the others, each after its parent. The caller sets arcs and rooms. */
  constructor(parent: Int32Array, order: Int32Array) {
    const count = parent.length;
    this.root = count - 1;
    this.parent = parent;
    this.parentArc = new Int32Array(count);
    this.roomUp = new Float64Array(count);
    this.roomDown = new Float64Array(count);
    this.next = new Int32Array(count).fill(this.root);
    this.previous = new Int32Array(count).fill(this.root);
    this.size = new Int32Array(count).fill(1);
    this.last = new Int32Array(count).map((_, node) => node);
    this.thread(order);
  }

  /** From the leaves up, puts each finished run at the end of its parent's. */
  private thread(order: Int32Array): void {
    const { root, parent, size, last } = this;
    for (let place = order.length - 1; place >= 0; place--) {
      const node = order[place];
      this.link(last[parent[node]], node);
      last[parent[node]] = last[node];
      size[parent[node]] += size[node];
    }
    this.link(last[root], root);
  }

  sendUp(start: number, apex: number, amount: number): void {
    const { parent, roomUp, roomDown } = this;
    for (let node = start; node !== apex; node = parent[node]) {
      roomUp[node] -= amount;
      roomDown[node] += amount;
    }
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
    const { parent, parentArc, roomUp, roomDown, next, previous, size, last } = this;
    const total = size[top];
    // The new preorder: for each stem node from the bottom, its old run less the run of the stem node below.
    let below = newTop;
    let beforeBelow = previous[below];
    let afterBelow = next[last[below]];
    let end = last[below];
    let node = parent[below];
    let arc = parentArc[below];
    let up = roomUp[below];
    let down = roomDown[below];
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
      const upAbove = roomUp[node];
      const downAbove = roomDown[node];
      const oldSize = size[node];
      parent[node] = below;
      parentArc[node] = ~arc;
      roomUp[node] = down;
      roomDown[node] = up;
      size[node] = total - sizeBelow;
      below = node;
      node = above;
      arc = arcAbove;
      up = upAbove;
      down = downAbove;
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

  private link(node: number, follower: number): void {
    this.next[node] = follower;
    this.previous[follower] = node;
  }
}
