/** A growing binary heap of 32-bit items, least key first. An item may be in it many times. */
export class MinHeap {
  size = 0;
  private keys = new Float64Array(1024);
  private items = new Int32Array(1024);

  /** Infinity if the heap is empty. */
  leastKey(): number {
    return this.size === 0 ? Number.POSITIVE_INFINITY : this.keys[0];
  }

  push(key: number, item: number): void {
    if (this.size === this.keys.length) this.grow();
    const { keys, items } = this;
    let hole = this.size++;
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      if (keys[parent] <= key) break;
      keys[hole] = keys[parent];
      items[hole] = items[parent];
      hole = parent;
    }
    keys[hole] = key;
    items[hole] = item;
  }

  /** Removes an item with the least key. The heap must not be empty. */
  pop(): number {
    const { keys, items } = this;
    const least = items[0];
    const last = --this.size;
    const key = keys[last];
    let hole = 0;
    for (let child = 1; child < last; child = 2 * hole + 1) {
      // The slot at `last` still holds `key`, so it is safe to look at and never moves up.
      child += Number(keys[child + 1] < keys[child]);
      if (keys[child] >= key) break;
      keys[hole] = keys[child];
      items[hole] = items[child];
      hole = child;
    }
    keys[hole] = key;
    items[hole] = items[last];
    return least;
  }

  private grow(): void {
    const { keys, items } = this;
    this.keys = new Float64Array(4 * keys.length);
    this.items = new Int32Array(4 * items.length);
    this.keys.set(keys);
    this.items.set(items);
  }
}
