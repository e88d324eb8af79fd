const UNSET = -1;

export const NO_ALARM = -1;

/**
 * A clock with at most one alarm for each item. Later alarms wait in a four-way heap. Those set for the present ring
 * first come, first served: among equal weights, trees then grow breadth first and meet while they are small.
 */
export class Alarms {
  now = 0;
  /** When each item's alarm rings; infinite if it has none. */
  readonly due: Float64Array;
  private readonly slotOf: Int32Array;
  private readonly items: Int32Array;
  private readonly times: Float64Array;
  private size = 0;
  /** A ring. An item stays in it when its alarm is moved, and is then passed over. */
  private readonly queue: Int32Array;
  private readonly isQueued: Uint8Array;
  private front = 0;
  private back = 0;

  constructor(itemCount: number) {
    this.due = new Float64Array(itemCount).fill(Infinity);
    this.slotOf = new Int32Array(itemCount).fill(UNSET);
    this.items = new Int32Array(itemCount);
    this.times = new Float64Array(itemCount);
    this.queue = new Int32Array(itemCount + 1);
    this.isQueued = new Uint8Array(itemCount);
  }

  /** Moves the clock to the next alarm before `endTime`, clears it and gives its item; else moves it to `endTime`. */
  ring(endTime: number): number {
    while (this.front !== this.back && !(this.size > 0 && this.times[0] === this.now)) {
      const item = this.queue[this.front];
      this.front = (this.front + 1) % this.queue.length;
      this.isQueued[item] = 0;
      if (this.due[item] !== this.now) continue;
      this.clear(item);
      return item;
    }
    this.now = this.size > 0 ? Math.min(this.times[0], endTime) : endTime;
    if (this.now === endTime) return NO_ALARM;
    const item = this.items[0];
    this.clear(item);
    return item;
  }

  set(item: number, time: number): void {
    const slot = this.slotOf[item];
    if (time === this.now) this.enqueue(item);
    else {
      this.due[item] = time;
      if (slot === UNSET) this.rise(this.size++, item);
      else if (time < this.times[slot]) this.rise(slot, item);
      else this.sink(slot, item);
    }
  }

  clear(item: number): void {
    const slot = this.slotOf[item];
    this.due[item] = Infinity;
    if (slot === UNSET) return;
    this.slotOf[item] = UNSET;
    const last = --this.size;
    if (slot === last) return;
    if (this.times[last] < this.times[slot]) this.rise(slot, this.items[last]);
    else this.sink(slot, this.items[last]);
  }

  private enqueue(item: number): void {
    this.clear(item);
    this.due[item] = this.now;
    if (this.isQueued[item] === 1) return;
    this.isQueued[item] = 1;
    this.queue[this.back] = item;
    this.back = (this.back + 1) % this.queue.length;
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
