// The few streets that a best plan of K streets needs, found in one pass.
//
// An edge of the matching can be dropped if, whatever the other K - 1 edges are, one that is no lighter could take its
// place. Those others cover 2K - 2 vertices, so that holds once 2K - 1 such edges are kept at one of its ends. With no
// more than that at any vertex they touch (K - 1)(4K - 3) kept edges, so it also holds once one more is kept in all.
import type { City } from '../model.js';

/** An edge of the matching graph. One with both ends the same covers that crossing alone. */
interface Candidate {
  readonly street: number;
  readonly first: number;
  readonly second: number;
  readonly weight: number;
}

/** Spare room, so that even the smallest kernel is pruned only now and then. */
const SLACK = 64;

export function kernelStreets(city: City): Int32Array {
  const kernel = new Kernel(city);
  const count = city.from.length;
  for (let street = nextAbove(city, 0, 0); street < count; street = nextAbove(city, street + 1, kernel.floor)) {
    kernel.offerStreet(street);
  }
  return Int32Array.from(new Set(kernel.prune().map(({ street }) => street)));
}

/** The first street from `start` on that is worth more than `floor` by itself, or the number of streets. */
function nextAbove({ readings, from, to, effects }: City, start: number, floor: number): number {
  let street = start;
  while (street < from.length && readings[from[street]] - effects[street] <= floor - readings[to[street]]) street++;
  return street;
}

class Kernel {
  /** No edge of this weight or less is needed. */
  floor = 0;
  /** The same for the edges at each crossing. */
  private readonly floorAt: Int32Array;
  /** The heaviest edge for each pair of ends: parallel ones must not count towards a degree. */
  private readonly byEnds = new Map<number, Candidate>();
  private readonly mostAtVertex: number;
  private readonly mostInAll: number;

  constructor(private readonly city: City) {
    this.floorAt = new Int32Array(city.readings.length);
    this.mostAtVertex = 2 * city.maxStreets - 1;
    this.mostInAll = (city.maxStreets - 1) * (4 * city.maxStreets - 3) + 1;
  }

  offerStreet(street: number): void {
    const { readings, from, to, effects } = this.city;
    const low = Math.min(from[street], to[street]);
    const high = Math.max(from[street], to[street]);
    this.offer(street, low, high, readings[low] + readings[high] - effects[street]);
    this.offer(street, low, low, readings[low] - effects[street]);
    this.offer(street, high, high, readings[high] - effects[street]);
  }

  /** Keeps only the edges that are needed so far, gives them, and raises the floors. */
  prune(): Candidate[] {
    const heaviestFirst = [...this.byEnds.values()].sort((a, b) => b.weight - a.weight);
    const degrees = new Map<number, number>();
    const kept: Candidate[] = [];
    this.byEnds.clear();
    for (const candidate of heaviestFirst) {
      const { first, second, weight } = candidate;
      const ends = first === second ? [first] : [first, second];
      if (ends.some((end) => (degrees.get(end) ?? 0) >= this.mostAtVertex)) continue;
      for (const end of ends) {
        degrees.set(end, (degrees.get(end) ?? 0) + 1);
        if (degrees.get(end) === this.mostAtVertex) this.floorAt[end] = Math.max(this.floorAt[end], weight);
      }
      this.byEnds.set(this.keyOf(first, second), candidate);
      if (kept.push(candidate) < this.mostInAll) continue;
      this.floor = Math.max(this.floor, weight);
      break;
    }
    return kept;
  }

  private offer(street: number, first: number, second: number, weight: number): void {
    if (weight <= this.floor || weight <= this.floorAt[first] || weight <= this.floorAt[second]) return;
    const key = this.keyOf(first, second);
    if (weight <= (this.byEnds.get(key)?.weight ?? 0)) return;
    this.byEnds.set(key, { street, first, second, weight });
    if (this.byEnds.size > 2 * this.mostInAll + SLACK) this.prune();
  }

  private keyOf(first: number, second: number): number {
    return first * this.floorAt.length + second;
  }
}
