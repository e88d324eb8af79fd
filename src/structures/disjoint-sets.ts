/** Union-find with path halving. Every item starts in a set of its own. */
export class DisjointSets {
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.parent = new Int32Array(size).map((_, item) => item);
  }

  /** Puts an item back in a set of its own. The rest of its set must be reset too before it is used again. */
  reset(item: number): void {
    this.parent[item] = item;
  }

  find(item: number): number {
    const { parent } = this;
    let root = item;
    while (parent[root] !== root) root = parent[root] = parent[parent[root]];
    return root;
  }

  /** Returns whether the two were apart. */
  join(first: number, second: number): boolean {
    const [one, other] = [this.find(first), this.find(second)];
    this.parent[one] = other;
    return one !== other;
  }
}
