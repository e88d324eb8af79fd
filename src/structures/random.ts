/** Seeded random choices (the sfc32 generator). Integer arithmetic only, so a seed means the same on every machine. */
export class Random {
  private readonly state = new Int32Array([0x243f6a88, 0x13198a2e, 0x299f31d0, 1]);

  /** Different `stream` names give unrelated sequences from one seed. */
  constructor(seed: number, stream = '') {
    for (const character of `${stream}/${seed}`) {
      this.state[0] ^= character.charCodeAt(0);
      for (let round = 0; round < 4; round++) this.bits();
    }
    for (let round = 0; round < 12; round++) this.bits();
  }

  /** 32 random bits, as a signed integer. */
  bits(): number {
    const state = this.state;
    const result = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
    return result;
  }

  /** From 0 up to but not including 1. */
  fraction(): number {
    return (this.bits() >>> 0) / 2 ** 32;
  }

  /** From `min` to `max`, both included. */
  int(min: number, max: number): number {
    const span = max - min + 1;
    const fraction = span <= 2 ** 24 ? this.fraction() : this.fraction() + (this.bits() >>> 11) / 2 ** 53;
    return min + Math.floor(fraction * span);
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.int(0, items.length - 1)];
  }

  /** Shuffles in place. */
  shuffle<Items extends { length: number; [index: number]: unknown }>(items: Items): Items {
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.int(0, last);
      const item = items[last];
      items[last] = items[other];
      items[other] = item;
    }
    return items;
  }

  /** 0 to `count` - 1 in random order. */
  permutation(count: number): number[] {
    return this.shuffle(Array.from({ length: count }, (_, index) => index));
  }

  /** `count` different numbers from `min` to `max`, in random order. */
  distinct(count: number, min: number, max: number): number[] {
    const chosen = new Set<number>();
    for (let top = max - count + 1; top <= max; top++) {
      const candidate = this.int(min, top);
      chosen.add(chosen.has(candidate) ? top : candidate);
    }
    return this.shuffle([...chosen]);
  }

  /** `parts` numbers, none negative, that add up to `total`. */
  split(total: number, parts: number): number[] {
    const cuts = Array.from({ length: parts - 1 }, () => this.int(0, total)).sort((a, b) => a - b);
    return Array.from({ length: parts }, (_, part) => (cuts[part] ?? total) - (cuts[part - 1] ?? 0));
  }
}
