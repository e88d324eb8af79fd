import { joined, sumOfOne } from './alternating-sum.js';
import { type Band, placeBelow } from './band.js';

/** The packed alternating sums within one block of ranks, which is a node of the band's tree. Places count from the block's first. */
export interface BlockTables {
  /** Turns to the block of this height that starts at this rank of the band, for runs up to `lastStart`. O(size²). */
  readonly load: (height: number, firstRank: number, lastStart: number) => void;
  /** The sum of the places from `start` up to `end` is at `rowAt(height, firstRank, start) + end`. */
  readonly cells: Int32Array;
  readonly rowAt: (height: number, node: number, start: number) => number;
  /** That sum for only the ranks below `bound`, which lies in the block, in O(height). */
  readonly sumBelow: (height: number, bound: number, start: number, end: number) => number;
}

/**
 * Every node in the block has a square table, merged from those of its halves, with a row for each start and a column
 * for each end. The tables lie one after another, by height and then by rank.
 */
export function blockTables({ times, quickerBefore }: Band, greatestHeight: number): BlockTables {
  const rowLength = times.length + 1;
  const greatestSize = 1 << greatestHeight;
  const firstCells = new Int32Array(greatestHeight + 2);
  for (let height = 0; height <= greatestHeight; height++) {
    firstCells[height + 1] = firstCells[height] + ((1 << height) + 1) ** 2 * (greatestSize >> height);
  }
  const cells = new Int32Array(firstCells[greatestHeight + 1]);

  const rowAt = (height: number, node: number, start: number): number => {
    const side = (1 << height) + 1;
    return (firstCells[height] + Math.imul(Math.imul((node & (greatestSize - 1)) >> height, side) + start, side)) | 0;
  };

  const merge = (height: number, node: number, lastStart: number): void => {
    const size = 1 << height;
    const places = (height - 1) * rowLength + node;
    const earlier = node >> 1;
    const table = rowAt(height, node, 0);
    const quickerTable = rowAt(height - 1, node, 0);
    const slowerTable = rowAt(height - 1, node + (size >> 1), 0);
    for (let start = 0; start <= lastStart; start++) {
      const quickerStart = quickerBefore[places + start] - earlier;
      const row = (table + Math.imul(start, size + 1)) | 0;
      const quickerRow = (quickerTable + Math.imul(quickerStart, (size >> 1) + 1) - earlier) | 0;
      const slowerRow = (slowerTable + Math.imul(start - quickerStart, (size >> 1) + 1) + earlier) | 0;
      // Two cells a turn halve the loop's own cost. A spare last cell is the empty run, which comes out as 0.
      for (let end = size; end > start; end -= 2) {
        const quicker = quickerBefore[(places + end) | 0];
        const next = quickerBefore[(places + end - 1) | 0];
        cells[(row + end) | 0] = joined(cells[(quickerRow + quicker) | 0], cells[(slowerRow + end - quicker) | 0]);
        cells[(row + end - 1) | 0] = joined(cells[(quickerRow + next) | 0], cells[(slowerRow + end - 1 - next) | 0]);
      }
    }
  };

  const load = (height: number, node: number, lastStart: number): void => {
    if (height === 0) {
      cells[rowAt(0, node, 0) + 1] = sumOfOne(times[node]);
      return;
    }
    const lastQuickerStart = quickerBefore[(height - 1) * rowLength + node + lastStart] - (node >> 1);
    load(height - 1, node, lastQuickerStart);
    load(height - 1, node + (1 << (height - 1)), lastStart - lastQuickerStart);
    merge(height, node, lastStart);
  };

  const sumBelow = (blockHeight: number, bound: number, start: number, end: number): number => {
    let node = (bound >> blockHeight) << blockHeight;
    let from = node + start;
    let to = node + end;
    let sum = 0;
    for (let height = blockHeight - 1; height >= 0; height--) {
      const half = 1 << height;
      const quickerFrom = quickerBefore[Math.imul(height, rowLength) + from];
      const quickerTo = quickerBefore[Math.imul(height, rowLength) + to];
      const taken = (bound << (31 - height)) >> 31;
      sum = joined(sum, cells[rowAt(height, node, quickerFrom - (node >> 1)) + quickerTo - (node >> 1)] & taken);
      from = placeBelow(from, quickerFrom, node, half, taken);
      to = placeBelow(to, quickerTo, node, half, taken);
      node |= half & taken;
    }
    return sum;
  };
  return { load, cells, rowAt, sumBelow };
}
