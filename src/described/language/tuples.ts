import type { Whole } from './whole.js';

export type Scalar = Whole | string;

/**
 * A stack of tuples of one width, which finds a tuple by hashing. `Set` would need a string for each, and is several
 * times slower even for single numbers past 32 bits.
 */
export class Tuples {
  length = 0;
  private readonly items: Scalar[] = [];
  /** Open addressing: 0, or 1 more than a tuple's number. Only the latest is ever removed, so no chain breaks. */
  private table = new Int32Array(8);

  constructor(private readonly width: number) {}

  has(tuple: readonly Scalar[]): boolean {
    return this.table[this.placeOf(tuple, 0)] !== 0;
  }

  /** Adds it unless it is there, and says whether it did. */
  add(tuple: readonly Scalar[]): boolean {
    const place = this.placeOf(tuple, 0);
    if (this.table[place] !== 0) return false;
    for (const item of tuple) this.items.push(item);
    this.table[place] = ++this.length;
    if (2 * this.length > this.table.length) {
      this.table = new Int32Array(4 * this.table.length);
      for (let at = 0; at < this.length; at++) this.table[this.placeOf(this.items, at * this.width)] = at + 1;
    }
    return true;
  }

  pop(): void {
    const start = --this.length * this.width;
    this.table[this.placeOf(this.items, start)] = 0;
    this.items.length = start;
  }

  /** Where the tuple at `start` of `list` is, or would go. */
  private placeOf(list: readonly Scalar[], start: number): number {
    const { table, items, width } = this;
    let hash = 0;
    for (let term = 0; term < width; term++) hash = mixed(hash, list[start + term]);
    for (let place = hash & (table.length - 1); ; place = (place + 1) & (table.length - 1)) {
      if (table[place] === 0) return place;
      const held = (table[place] - 1) * width;
      let term = 0;
      while (term < width && items[held + term] === list[start + term]) term++;
      if (term === width) return place;
    }
  }
}

function mixed(hash: number, item: Scalar): number {
  if (typeof item === 'number') return stirred(stirred(hash, item | 0), (item / 2 ** 32) | 0);
  if (typeof item === 'bigint') return mixed(hash, Number(item % 9007199254740881n));
  let result = hash;
  for (let at = 0; at < item.length; at++) result = stirred(result, item.charCodeAt(at));
  return result;
}

function stirred(hash: number, bits: number): number {
  const product = Math.imul(hash ^ bits, 0x9e3779b1);
  return product ^ (product >>> 15);
}
