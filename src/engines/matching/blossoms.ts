/**
 * The nesting of blossoms, and the matching between the outermost ones. A blossom is a vertex, or has an id past the
 * vertices and is an odd cycle of smaller blossoms. The matching inside one is settled only when it is split.
 */
export class Blossoms {
  /** How many ids there are. */
  readonly capacity: number;
  /** For an outermost blossom: the matched half-edge that leaves it, or `~vertex` if that vertex in it is unmatched. */
  readonly mate: Int32Array;
  /** A blossom's vertices are `size` steps along `nextVertex` from `firstVertex`. */
  readonly size: Int32Array;
  readonly firstVertex: Int32Array;
  readonly nextVertex: Int32Array;
  /** For a vertex: the first vertex of its outermost blossom. */
  readonly leader: Int32Array;
  /** For a child of a blossom: the next child round the cycle, and the half-edge that points into it. */
  readonly sibling: Int32Array;
  readonly link: Int32Array;
  private readonly lastVertex: Int32Array;
  private readonly largestChild: Int32Array;
  private readonly ledBy: Int32Array;
  private readonly spareIds: number[] = [];
  private unusedId: number;

  constructor(
    readonly vertices: number,
    private readonly ends: Int32Array,
  ) {
    this.capacity = vertices + (vertices >> 1);
    this.unusedId = vertices;
    this.mate = new Int32Array(this.capacity);
    this.firstVertex = new Int32Array(this.capacity);
    for (let vertex = 0; vertex < vertices; vertex++) {
      this.mate[vertex] = ~vertex;
      this.firstVertex[vertex] = vertex;
    }
    this.size = new Int32Array(this.capacity).fill(1);
    this.lastVertex = this.firstVertex.slice();
    this.leader = this.firstVertex.slice(0, vertices);
    this.ledBy = this.leader.slice();
    this.nextVertex = new Int32Array(vertices);
    this.sibling = new Int32Array(this.capacity);
    this.link = new Int32Array(this.capacity);
    this.largestChild = new Int32Array(this.capacity);
  }

  outermost(vertex: number): number {
    return this.ledBy[this.leader[vertex]];
  }

  isUnmatched(vertex: number): boolean {
    return this.mate[this.outermost(vertex)] === ~vertex;
  }

  /** The outermost blossom that a half-edge points into. */
  target(halfEdge: number): number {
    return this.outermost(this.ends[halfEdge]);
  }

  /** Makes a half-edge between two outermost blossoms a step of the cycle that `merge` is about to close. */
  chain(halfEdge: number): void {
    const from = this.target(halfEdge ^ 1);
    this.sibling[from] = this.target(halfEdge);
    this.link[from] = halfEdge;
  }

  /** Makes a blossom of the cycle through `base`. The largest child keeps its leader, so few vertices change theirs. */
  merge(base: number): number {
    const { sibling, size, firstVertex, lastVertex } = this;
    const blossom = this.spareIds.pop() ?? this.unusedId++;
    let largest = base;
    for (let child = sibling[base]; child !== base; child = sibling[child]) {
      if (size[child] > size[largest]) largest = child;
    }
    this.largestChild[blossom] = largest;
    this.mate[blossom] = this.mate[base];
    size[blossom] = size[largest];
    firstVertex[blossom] = firstVertex[largest];
    lastVertex[blossom] = lastVertex[largest];
    for (let child = sibling[largest]; child !== largest; child = sibling[child]) {
      this.follow(child, firstVertex[blossom]);
      this.nextVertex[lastVertex[blossom]] = firstVertex[child];
      lastVertex[blossom] = lastVertex[child];
      size[blossom] += size[child];
    }
    this.ledBy[firstVertex[blossom]] = blossom;
    return blossom;
  }

  /** Makes the children outermost. Gives the base, which inherits the mate; the others are matched in pairs after it. */
  split(blossom: number): number {
    const { sibling, link, mate, firstVertex } = this;
    const largest = this.largestChild[blossom];
    this.ledBy[firstVertex[largest]] = largest;
    for (let child = sibling[largest]; child !== largest; child = sibling[child])
      this.follow(child, firstVertex[child]);
    const base = mate[blossom] < 0 ? this.outermost(~mate[blossom]) : this.target(mate[blossom] ^ 1);
    mate[base] = mate[blossom];
    for (let child = sibling[base]; child !== base; child = sibling[sibling[child]]) {
      mate[child] = link[child];
      mate[sibling[child]] = link[child] ^ 1;
    }
    this.spareIds.push(blossom);
    return base;
  }

  private follow(blossom: number, leader: number): void {
    let vertex = this.firstVertex[blossom];
    for (let left = this.size[blossom]; left > 0; left--) {
      this.leader[vertex] = leader;
      vertex = this.nextVertex[vertex];
    }
  }
}
