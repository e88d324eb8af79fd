import { joined, sumOfOne } from './alternating-sum.js';
import { type Band, rowAt } from './band.js';

/** For every node of a band, the packed alternating sums of all the runs that start at one place. */
export interface RunSums {
  /** Starts afresh on the loaded band, with the start after its last place. */
  readonly clear: () => void;
  /** Moves the start back to this place of the band, in O(block size) for each place passed. */
  readonly startAt: (start: number) => void;
  /** By cell: the sum of the run that ends there. A run that would end before the start is empty, and has 0. */
  readonly sums: Int32Array;
  /** By row: where the runs start in that node. */
  readonly starts: Uint16Array;
}

/**
 * A node's sums are joined from those of its halves, so one more place at the start changes only the nodes that hold
 * it. A table of all starts would take as many steps, but would not stay in the cache.
 */
export function runSums(band: Band): RunSums {
  const size = band.ranks.length;
  const emptyStarts = new Uint16Array(band.quickerBefore.length);
  for (let height = band.blockHeight; height >= 0; height--) {
    emptyStarts.fill(1 << height, rowAt(band.blockHeight, height, 0));
  }
  const rows = { sums: new Int32Array(emptyStarts.length), starts: emptyStarts.slice() };
  let present = size;

  const startAt = (start: number): void => {
    const { blockHeight, times, ranks, nodePlaces, quickerBefore } = band;
    const { sums, starts } = rows;
    const end = present;
    present = start;
    for (let place = start; place < end; place++) {
      const leaf = rowAt(blockHeight, 0, ranks[place]);
      starts[leaf] = 0;
      sums[leaf + 1] = sumOfOne(times[ranks[place]]);
    }
    for (let height = 1; height <= blockHeight; height++) {
      for (let place = start; place < end; place++) {
        const node = (ranks[place] >> height) << height;
        const row = rowAt(blockHeight, height, node);
        const first = nodePlaces[height * size + ranks[place]];
        // Only the earliest new place in a node joins its halves.
        if (first > starts[row]) continue;
        starts[row] = first;
        const quickerRow = rowAt(blockHeight, height - 1, node);
        const slowerRow = (quickerRow + (1 << (height - 1)) + 1) | 0;
        // Two cells a turn halve the loop's own cost. A spare last cell is the empty run, which comes out as 0.
        for (let last = 1 << height; last > first; last -= 2) {
          const cell = (row + last) | 0;
          const quicker = quickerBefore[cell];
          const next = quickerBefore[(cell - 1) | 0];
          sums[cell] = joined(sums[(quickerRow + quicker) | 0], sums[(slowerRow + last - quicker) | 0]);
          sums[(cell - 1) | 0] = joined(sums[(quickerRow + next) | 0], sums[(slowerRow + last - 1 - next) | 0]);
        }
      }
    }
  };

  const clear = (): void => {
    rows.sums.fill(0);
    rows.starts.set(emptyStarts);
    present = size;
  };
  return { clear, startAt, sums: rows.sums, starts: rows.starts };
}
