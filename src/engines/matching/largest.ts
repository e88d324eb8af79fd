// The largest matching in a general graph: Edmonds' method, in rounds, with Gabow's bridges to retrace a path.
//
// A tree grows breadth first from every unmatched vertex. Two that meet are augmented, and keep their vertices until the
// round ends: else the same region would pass from tree to tree, and be searched anew for each edge gained. Then only
// those trees are felled, and their vertices are grafted on to the others. A round takes nearly linear time at most.
import { matchLeavesFirst } from './leaves-first.js';
import { type Neighbours, NOBODY } from './neighbours.js';

export const UNREACHED = 0;
export const EVEN = 1;
export const ODD = 2;

/** A largest matching, and the Gallai-Edmonds decomposition that proves it. */
export interface LargestMatching {
  readonly size: number;
  readonly mate: Int32Array;
  /** Without the odd vertices, the even ones fall into blossoms, and the unreached ones are matched among themselves. */
  readonly label: Uint8Array;
  /** The vertex that stands for an even vertex's blossom. */
  baseOf(vertex: number): number;
}

export function largestMatching(graph: Neighbours): LargestMatching {
  const trees = new Trees(graph, matchLeavesFirst(graph));
  trees.plant();
  while (trees.grow()) trees.graft(trees.fell());
  return trees;
}

class Trees implements LargestMatching {
  size = 0;
  readonly label: Uint8Array;
  /** A tree stands for as long as its root is unmatched. */
  private readonly root: Int32Array;
  /** The vertices of a tree are a list that starts at its root. */
  private readonly nextInTree: Int32Array;
  /** For a vertex that joined as odd: the even one that reached it. */
  private readonly parent: Int32Array;
  /** For an odd vertex that a blossom made even: the ends of the edge that closed the blossom, at `2 * vertex`. */
  private readonly bridge: Int32Array;
  /** For an even vertex: a step towards the base of its outermost blossom. */
  private readonly towardsBase: Int32Array;
  private readonly lastClimb: Float64Array;
  private climbs = 0;
  /** The vertices that have become even in this round. */
  private readonly queue: Int32Array;
  private queued = 0;
  private readonly augmentedRoots: number[] = [];

  constructor(
    private readonly graph: Neighbours,
    readonly mate: Int32Array,
  ) {
    const { vertices } = graph;
    this.label = new Uint8Array(vertices);
    this.root = new Int32Array(vertices);
    this.nextInTree = new Int32Array(vertices);
    this.parent = new Int32Array(vertices);
    this.bridge = new Int32Array(2 * vertices);
    this.towardsBase = new Int32Array(vertices);
    this.lastClimb = new Float64Array(vertices);
    this.queue = new Int32Array(vertices);
  }

  plant(): void {
    for (let vertex = 0; vertex < this.graph.vertices; vertex++) {
      if (this.mate[vertex] !== NOBODY) continue;
      this.root[vertex] = vertex;
      this.nextInTree[vertex] = NOBODY;
      this.makeEven(vertex, vertex, NOBODY, NOBODY);
    }
    this.size = (this.graph.vertices - this.queued) / 2;
  }

  /** One round. True if the matching gained an edge. */
  grow(): boolean {
    for (let next = 0; next < this.queued; next++) this.scan(this.queue[next]);
    this.queued = 0;
    return this.augmentedRoots.length > 0;
  }

  /** Gives the vertices of the augmented trees, which are now unreached. */
  fell(): number[] {
    const fallen: number[] = [];
    for (const root of this.augmentedRoots.splice(0)) {
      for (let vertex = root; vertex !== NOBODY; vertex = this.nextInTree[vertex]) {
        this.label[vertex] = UNREACHED;
        fallen.push(vertex);
      }
    }
    return fallen;
  }

  /** All parents are chosen first, so that the trees gain one layer each, and none takes everything. */
  graft(fallen: readonly number[]): void {
    const { label, parent } = this;
    for (const vertex of fallen) parent[vertex] = this.evenNeighbour(vertex);
    for (const vertex of fallen) {
      if (label[vertex] === UNREACHED && parent[vertex] !== NOBODY) this.attach(vertex, parent[vertex]);
    }
  }

  baseOf(vertex: number): number {
    const { towardsBase } = this;
    let base = vertex;
    while (towardsBase[base] !== base) {
      towardsBase[base] = towardsBase[towardsBase[base]];
      base = towardsBase[base];
    }
    return base;
  }

  private evenNeighbour(vertex: number): number {
    const { firstArc, heads } = this.graph;
    for (let arc = firstArc[vertex]; arc < firstArc[vertex + 1]; arc++) {
      if (this.label[heads[arc]] === EVEN) return heads[arc];
    }
    return NOBODY;
  }

  private scan(vertex: number): void {
    const { label, root, mate } = this;
    const { firstArc, heads } = this.graph;
    const tree = root[vertex];
    for (let arc = firstArc[vertex]; arc < firstArc[vertex + 1] && mate[tree] === NOBODY; arc++) {
      const head = heads[arc];
      if (label[head] === UNREACHED) this.attach(head, vertex);
      else if (label[head] === ODD) continue;
      else if (root[head] === tree) this.shrink(vertex, head);
      else if (mate[root[head]] === NOBODY) this.augment(vertex, head);
    }
  }

  /** Hangs a matched pair from an even vertex. */
  private attach(odd: number, parent: number): void {
    const { root, nextInTree } = this;
    const even = this.mate[odd];
    const tree = root[parent];
    this.label[odd] = ODD;
    this.parent[odd] = parent;
    root[odd] = tree;
    root[even] = tree;
    nextInTree[even] = nextInTree[tree];
    nextInTree[odd] = even;
    nextInTree[tree] = odd;
    this.makeEven(even, even, NOBODY, NOBODY);
  }

  private makeEven(vertex: number, base: number, near: number, far: number): void {
    this.label[vertex] = EVEN;
    this.towardsBase[vertex] = base;
    this.bridge[2 * vertex] = near;
    this.bridge[2 * vertex + 1] = far;
    this.queue[this.queued++] = vertex;
  }

  private shrink(one: number, other: number): void {
    const first = this.baseOf(one);
    const second = this.baseOf(other);
    if (first === second) return;
    const base = this.commonAncestor(first, second);
    this.absorbPath(one, other, base);
    this.absorbPath(other, one, base);
  }

  /** Climbs from two bases in turn, so that the cost is that of the cycle found. */
  private commonAncestor(first: number, second: number): number {
    const { lastClimb, mate, parent } = this;
    const climb = ++this.climbs;
    let climber = first;
    let waiting = second;
    while (lastClimb[climber] !== climb) {
      lastClimb[climber] = climb;
      const above = mate[climber] === NOBODY ? NOBODY : this.baseOf(parent[mate[climber]]);
      climber = waiting === NOBODY ? above : waiting;
      if (waiting !== NOBODY) waiting = above;
    }
    return climber;
  }

  private absorbPath(near: number, far: number, base: number): void {
    for (let even = this.baseOf(near); even !== base; even = this.baseOf(this.parent[this.mate[even]])) {
      this.towardsBase[even] = base;
      this.makeEven(this.mate[even], base, near, far);
    }
  }

  /** Matches two even vertices, and flips the path from each to its root. */
  private augment(one: number, other: number): void {
    const { mate, parent, bridge } = this;
    this.augmentedRoots.push(this.root[one], this.root[other]);
    this.size++;
    const pairs = [one, other, other, one];
    while (pairs.length > 0) {
      const newMate = pairs.pop() ?? NOBODY;
      const vertex = pairs.pop() ?? NOBODY;
      const oldMate = mate[vertex];
      mate[vertex] = newMate;
      // The path ends at a root, or where the part before it has been flipped already.
      if (oldMate === NOBODY || mate[oldMate] !== vertex) continue;
      const near = bridge[2 * vertex];
      const far = bridge[2 * vertex + 1];
      if (near === NOBODY) {
        mate[oldMate] = parent[oldMate];
        pairs.push(parent[oldMate], oldMate);
      } else pairs.push(far, near, near, far);
    }
  }
}
