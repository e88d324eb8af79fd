// Each query walks up the ranks, from the band of its least time to its last selected employee, and keeps totals of the
// employees in its range. Queries are known by their turns: the later its range starts, the earlier a query's turn.
import { sortIndices } from '../../../structures/radix-sort.js';
import type { Facility } from '../model.js';
import { NEVER } from './band.js';
import { inStretches } from './stretches.js';

/** By turn. One more turn, under way for ever, ends every scan. */
export interface Walks {
  readonly queries: Int32Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly maxTimes: Int32Array;
  readonly caps: Int32Array;
  /** A walk's next cut comes before the first time that reaches its bound, or the first employee who finds no room. */
  readonly timeBounds: Int32Array;
  readonly rooms: Int32Array;
  /** The sum of the times in the bands passed, and their packed alternating sum. */
  readonly minutes: Float64Array;
  readonly alternating: Int32Array;
  /** A bit for each walk that has begun and not ended, the earliest turn highest in each word. */
  readonly underWay: Int32Array;
}

export function listWalks(facility: Facility): Walks {
  const { length } = facility.starts;
  const perTurn = (): Int32Array => new Int32Array(length + 1);
  const [queries, starts, ends, maxTimes, caps, timeBounds] = Array.from({ length: 6 }, perTurn);
  sortIndices(facility.starts, queries.subarray(0, length), new Int32Array(length));
  queries.subarray(0, length).reverse();
  inStretches(0, length, (first, end) => {
    for (let turn = first; turn < end; turn++) {
      const query = queries[turn];
      starts[turn] = facility.starts[query];
      ends[turn] = facility.ends[query];
      timeBounds[turn] = facility.minTimes[query];
      maxTimes[turn] = facility.maxTimes[query];
      caps[turn] = facility.caps[query];
    }
  });
  const underWay = new Int32Array((length >> 5) + 1);
  flip(underWay, length);
  const rooms = perTurn().fill(NEVER);
  const [minutes, alternating] = [new Float64Array(length), perTurn()];
  return { queries, starts, ends, maxTimes, caps, timeBounds, rooms, minutes, alternating, underWay };
}

/** Gives the step that begins all walks whose least time is at most `slowest`. */
export function walkStarter({ timeBounds, underWay }: Walks): (slowest: number) => void {
  const minTimes = timeBounds.slice(0, -1);
  const order = new Int32Array(minTimes.length);
  sortIndices(minTimes, order, new Int32Array(order.length));
  let begun = 0;
  return (slowest) => {
    let next = begun;
    while (next < order.length && minTimes[order[next]] <= slowest) flip(underWay, order[next++]);
    begun = next;
  };
}

/** Begins a walk, or ends it. */
export function flip(underWay: Int32Array, turn: number): void {
  underWay[turn >> 5] ^= 1 << (31 - (turn & 31));
}

/** The first turn from `first` on whose walk is under way. */
export function nextUnderWay(underWay: Int32Array, first: number): number {
  for (let turn = first; ; ) {
    const bits = underWay[turn >> 5] << (turn & 31);
    const nextWord = ((turn | 31) + 1) | 0;
    if (bits !== 0) return (turn + Math.clz32(bits)) | 0;
    turn = nextWord;
  }
}
