import type { CapacityNetwork } from '../../../engines/flow/network.js';
import { Preflow } from '../../../engines/flow/preflow.js';
import type { Lines } from '../model.js';

/** Fractional counts go through the flow as whole multiples of 1 / SCALE. */
const SCALE = 2 ** 16;
/** A smaller shortage is not worth a cut. */
const SMALLEST_SHORTAGE = 0.01;

/** Lines that together want more components than the lines across them can give. */
export interface Shortage {
  readonly lines: readonly number[];
  /** For each crossing line, the open slots in which it meets them. */
  readonly meetings: Int32Array;
}

/** Finds, by a minimum cut, why some counts for the rows (or the columns) cannot be placed in the open slots. */
export class ShortageFinder {
  private readonly network: CapacityNetwork;
  private readonly size: number;

  constructor(
    private readonly lines: Lines,
    private readonly crossing: Lines,
  ) {
    const size = lines.open.length;
    const [source, sink] = [2 * size, 2 * size + 1];
    const all = lines.open.map((_, line) => line);
    const from = [all.map(() => source), all.map((line) => size + line)];
    const to = [all, all.map(() => sink)];
    lines.open.forEach((open, line) => {
      from.push(open.map(() => line));
      to.push(open.map((other) => size + other));
    });
    const ends = { from: new Int32Array(from.flat()), to: new Int32Array(to.flat()) };
    this.size = size;
    this.network = { nodes: sink + 1, source, sink, ...ends, capacity: new Float64Array(ends.to.length).fill(SCALE) };
  }

  /** Each line wants `wanted`, and each crossing line gives at most `offered`. */
  find(wanted: Float64Array, offered: Float64Array): Shortage[] {
    const { network, size } = this;
    for (let line = 0; line < size; line++) {
      network.capacity[line] = Math.max(0, Math.floor(wanted[line] * SCALE));
      network.capacity[size + line] = Math.max(0, Math.ceil(offered[line] * SCALE));
    }
    const starved = new Preflow(network).sourceSide();
    const shortages: Shortage[] = [];
    for (let line = 0; line < size; line++) {
      if (starved[line] === 0) continue;
      const shortage = this.takeGroup(line, starved);
      const want = shortage.lines.reduce((sum, member) => sum + wanted[member], 0);
      const offer = shortage.meetings.reduce((sum, slots, other) => sum + Math.min(slots, offered[other]), 0);
      if (want > offer + SMALLEST_SHORTAGE) shortages.push(shortage);
    }
    return shortages;
  }

  /** Lines that share no exhausted crossing line fall short separately, and separate cuts are stronger than their sum. */
  private takeGroup(first: number, starved: Uint8Array): Shortage {
    const { size } = this;
    const lines = [first];
    const meetings = new Int32Array(size);
    starved[first] = 0;
    for (let next = 0; next < lines.length; next++) {
      for (const other of this.lines.open[lines[next]]) {
        if (meetings[other]++ > 0 || starved[size + other] === 0) continue;
        for (const line of this.crossing.open[other]) {
          if (starved[line] === 1) lines.push(line);
          starved[line] = 0;
        }
      }
    }
    // A line that meets exhausted ones alone strengthens the cut for nothing, even if it wants nothing now.
    const exhausted = (other: number): boolean => meetings[other] > 0 && starved[size + other] === 1;
    this.lines.open.forEach((open, line) => {
      if (open.length === 0 || !open.every(exhausted) || lines.includes(line)) return;
      lines.push(line);
      for (const other of open) meetings[other]++;
    });
    return { lines, meetings };
  }
}
