const UNSET = -1;

/** At most one alarm for each item, in a four-way heap by time. */
export class Alarms {
  /** When each item's alarm rings; infinite if it has none. */
  readonly due: Float64Array;
  private readonly slotOf: Int32Array;
  private readonly items: Int32Array;
  private readonly times: Float64Array;
  private size = 0;

  constructor(itemCount: number) {
    this.due = new Float64Array(itemCount).fill(Infinity);
    this.slotOf = new Int32Array(itemCount).fill(UNSET);
    this.items = new Int32Array(itemCount);
    this.times = new Float64Array(itemCount);
  }

  /** Infinite if no alarm is set. */
  nextTime(): number {
    return this.size > 0 ? this.times[0] : Infinity;
  }

  /** Clears the earliest alarm, and gives its item. */
  take(): number {
    const item = this.items[0];
    this.clear(item);
    return item;
  }

  set(item: number, time: number): void {
    const slot = this.slotOf[item];
    this.due[item] = time;
    if (slot === UNSET) this.rise(this.size++, item);
    else if (time < this.times[slot]) this.rise(slot, item);
    else this.sink(slot, item);
  }

  clear(item: number): void {
    const slot = this.slotOf[item];
    if (slot === UNSET) return;
    this.slotOf[item] = UNSET;
    this.due[item] = Infinity;
    const last = --this.size;
    if (slot === last) return;
    if (this.times[last] < this.times[slot]) this.rise(slot, this.items[last]);
    else this.sink(slot, this.items[last]);
  }

  private rise(from: number, item: number): void {
    const { items, times, slotOf } = this;
    const time = this.due[item];
    let slot = from;
    while (slot > 0) {
      const above = (slot - 1) >> 2;
      if (times[above] <= time) break;
      times[slot] = times[above];
      items[slot] = items[above];
      slotOf[items[slot]] = slot;
      slot = above;
    }
    times[slot] = time;
    items[slot] = item;
    slotOf[item] = slot;
  }

  private sink(from: number, item: number): void {
    const { items, times, slotOf, size } = this;
    const time = this.due[item];
    let slot = from;
    for (let first = 4 * slot + 1; first < size; first = 4 * slot + 1) {
      const end = Math.min(first + 4, size);
      let below = first;
      for (let other = first + 1; other < end; other++) if (times[other] < times[below]) below = other;
      if (times[below] >= time) break;
      times[slot] = times[below];
      items[slot] = items[below];
      slotOf[items[slot]] = slot;
      slot = below;
    }
    times[slot] = time;
    items[slot] = item;
    slotOf[item] = slot;
  }
}
