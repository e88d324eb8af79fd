/** Whole numbers, lowest key first: a binary heap. An item may be in it more than once. */
export class Queue {
  size = 0;
  private readonly keys: number[] = [];
  private readonly items: number[] = [];

  get lowestKey(): number {
    return this.keys[0];
  }

  push(item: number, key: number): void {
    const { keys, items } = this;
    let place = this.size++;
    if (place === keys.length) {
      keys.push(key);
      items.push(item);
    }
    for (let parent = (place - 1) >> 1; place > 0 && keys[parent] > key; parent = (place - 1) >> 1) {
      keys[place] = keys[parent];
      items[place] = items[parent];
      place = parent;
    }
    keys[place] = key;
    items[place] = item;
  }

  pop(): number {
    const { keys, items } = this;
    const lowest = items[0];
    const size = --this.size;
    const key = keys[size];
    let place = 0;
    for (let child = 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      keys[place] = keys[child];
      items[place] = items[child];
      place = child;
    }
    keys[place] = key;
    items[place] = items[size];
    return lowest;
  }
}
