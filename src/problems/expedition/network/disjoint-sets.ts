/** Union-find with path halving. */
export class DisjointSets {
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.parent = new Int32Array(size);
  }

  /** Puts an item in a set of its own. Every item that is used must be reset first. */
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
