// The few streets that a best plan of K streets needs, found in one pass whatever K is.
//
// A matching of K edges leaves an end of one of any 2K + 1 edges at a vertex unmatched, and both ends of one of any
// 2K + 1 disjoint edges. So an edge can be dropped once that many no lighter ones meet at one of its ends, or lie apart.
// An unmatched vertex has a price of 0, so the prices that pay for the spare edge pay for the dropped one too: the
// kernel's proof is a proof for the whole city.
import { sortIndices } from '../../../structures/radix-sort.js';
import type { City } from '../model.js';

/** With less room, pruning would cost more than the edges that it drops. */
const LEAST_ROOM = 256;
const EMPTY = -1;

/** The kernel's streets, ascending. */
export function kernelStreets(city: City): Int32Array {
  const kernel = new Kernel(city);
  const count = city.from.length;
  for (let street = nextAbove(city, 0, 0); street < count; street = nextAbove(city, street + 1, kernel.floor)) {
    kernel.offerStreet(street);
  }
  return kernel.streets();
}

/** The first street from `start` on that is worth more than `floor` by itself, or the number of streets. */
function nextAbove({ readings, from, to, effects }: City, start: number, floor: number): number {
  let street = start;
  while (street < from.length && readings[from[street]] - effects[street] <= floor - readings[to[street]]) street++;
  return street;
}

/** Edges of the matching graph. One with both ends the same covers that crossing alone. */
class Edges {
  count = 0;
  readonly streets: Int32Array;
  readonly lows: Int32Array;
  readonly highs: Int32Array;
  readonly weights: Int32Array;

  constructor(readonly room: number) {
    this.streets = new Int32Array(room);
    this.lows = new Int32Array(room);
    this.highs = new Int32Array(room);
    this.weights = new Int32Array(room);
  }

  add(street: number, low: number, high: number, weight: number): void {
    const edge = this.count++;
    this.streets[edge] = street;
    this.lows[edge] = low;
    this.highs[edge] = high;
    this.weights[edge] = weight;
  }
}

class Kernel {
  /** No edge of this weight or less is needed. */
  floor = 0;
  /** The same for the edges at each crossing. */
  private readonly floorAt: Int32Array;
  /** While pruning: how many kept edges meet at each crossing, and whether one of the disjoint ones does. */
  private readonly degrees: Int32Array;
  private readonly taken: Uint8Array;
  private readonly enough: number;
  private edges: Edges;
  /** The pairs that the last pruning kept. */
  private keptPairs: PairSet;

  constructor(private readonly city: City) {
    const crossings = city.readings.length;
    this.floorAt = new Int32Array(crossings);
    this.degrees = new Int32Array(crossings);
    this.taken = new Uint8Array(crossings);
    this.enough = 2 * city.maxStreets + 1;
    this.edges = new Edges(this.roomFor(2 * this.enough));
    this.keptPairs = new PairSet(this.edges, 0);
  }

  offerStreet(street: number): void {
    const { readings, from, to, effects } = this.city;
    const low = Math.min(from[street], to[street]);
    const high = Math.max(from[street], to[street]);
    this.offer(street, low, high, readings[low] + readings[high] - effects[street]);
    this.offer(street, low, low, readings[low] - effects[street]);
    this.offer(street, high, high, readings[high] - effects[street]);
  }

  streets(): Int32Array {
    this.prune();
    const streets = this.edges.streets.subarray(0, this.edges.count).sort();
    return streets.filter((street, index) => index === 0 || street !== streets[index - 1]);
  }

  private offer(street: number, low: number, high: number, weight: number): void {
    if (weight <= this.floor || weight <= this.floorAt[low] || weight <= this.floorAt[high]) return;
    if (weight <= this.keptPairs.weightBetween(low, high)) return;
    if (this.edges.count === this.edges.room) this.prune();
    this.edges.add(street, low, high, weight);
  }

  /** Goes from the heaviest edge down, keeps those that are needed so far, and raises the floors. */
  private prune(): void {
    const { edges, degrees, taken, enough } = this;
    const { streets, lows, highs, weights, count } = edges;
    const lightestFirst = new Int32Array(count);
    sortIndices(weights.subarray(0, count), lightestFirst, new Int32Array(count));
    const pairs = new PairSet(edges, count);
    const kept: number[] = [];
    for (let rank = count - 1, disjoint = 0; rank >= 0 && disjoint < enough; rank--) {
      const edge = lightestFirst[rank];
      const low = lows[edge];
      const high = highs[edge];
      // Parallel edges must not count towards a degree.
      if (degrees[low] === enough || degrees[high] === enough || !pairs.add(edge)) continue;
      kept.push(edge);
      this.meet(low, weights[edge]);
      if (high !== low) this.meet(high, weights[edge]);
      if (taken[low] === 1 || taken[high] === 1) continue;
      taken[low] = taken[high] = 1;
      if (++disjoint === enough) this.floor = Math.max(this.floor, weights[edge]);
    }
    this.edges = new Edges(this.roomFor(kept.length));
    this.keptPairs = new PairSet(this.edges, kept.length);
    for (const edge of kept) {
      this.edges.add(streets[edge], lows[edge], highs[edge], weights[edge]);
      this.keptPairs.add(this.edges.count - 1);
      degrees[lows[edge]] = degrees[highs[edge]] = taken[lows[edge]] = taken[highs[edge]] = 0;
    }
  }

  private meet(crossing: number, weight: number): void {
    if (++this.degrees[crossing] === this.enough) this.floorAt[crossing] = Math.max(this.floorAt[crossing], weight);
  }

  /** Several times what is kept, so that each pruning is paid for by the edges added since the last. */
  private roomFor(kept: number): number {
    return Math.min(3 * this.city.from.length, LEAST_ROOM + 4 * kept);
  }
}

/** The pairs of ends of some edges, as an open hash table. A `Set` would need keys past 32 bits, which are slow. */
class PairSet {
  private readonly shift: number;
  private readonly slots: Int32Array;

  constructor(
    private readonly edges: Edges,
    room: number,
  ) {
    this.shift = Math.clz32(2 * room + 1);
    this.slots = new Int32Array(2 ** (32 - this.shift)).fill(EMPTY);
  }

  /** False if an edge with the same ends was added before. */
  add(edge: number): boolean {
    const slot = this.slotOf(this.edges.lows[edge], this.edges.highs[edge]);
    if (this.slots[slot] !== EMPTY) return false;
    this.slots[slot] = edge;
    return true;
  }

  /** 0 if no edge was added between them. */
  weightBetween(low: number, high: number): number {
    const edge = this.slots[this.slotOf(low, high)];
    return edge === EMPTY ? 0 : this.edges.weights[edge];
  }

  private slotOf(low: number, high: number): number {
    const { slots } = this;
    const { lows, highs } = this.edges;
    let slot = Math.imul(Math.imul(low, 0x85ebca6b) ^ high, 0x9e3779b1) >>> this.shift;
    while (slots[slot] !== EMPTY && (lows[slots[slot]] !== low || highs[slots[slot]] !== high)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
