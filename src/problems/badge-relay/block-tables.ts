import { placeBelow, type RankTree } from './rank-tree.js';
import { joined, tallyOfOne } from './tally.js';

/** The tallies within one block of ranks, which is a node of the rank tree. Places count from the block's first. */
export interface BlockTables {
  /** Turns to the block that starts at this rank, in O(size²). */
  readonly load: (firstRank: number) => void;
  /** The tally of the places from `start` up to `end`, in O(1). */
  readonly tallyOf: (start: number, end: number) => number;
  /** The same for only the ranks below `bound`, which lies in the block, in O(log size). */
  readonly tallyBelow: (bound: number, start: number, end: number) => number;
}

/**
 * Every node in the block has a square table, merged from those of its halves, with a row for each start and a column
 * for each end. The tables lie one after another, by height and then by rank.
 */
export function blockTables(tree: RankTree, blockHeight: number): BlockTables {
  const { times, quickerBefore } = tree;
  const staff = tree.employees.length;
  const size = 1 << blockHeight;
  const firstCells = new Int32Array(blockHeight + 2);
  for (let height = 0; height <= blockHeight; height++) {
    firstCells[height + 1] = firstCells[height] + ((1 << height) + 1) ** 2 * (size >> height);
  }
  const cells = new Int32Array(firstCells[blockHeight + 1]);
  const topTable = cells.subarray(firstCells[blockHeight]);
  // For each place of the node being merged, how many earlier ones belong to its quicker half.
  const quickerPlaces = new Int32Array(size + 1);
  let firstRank = 0;

  const rowAt = (height: number, node: number, start: number): number => {
    const side = (1 << height) + 1;
    return (firstCells[height] + Math.imul(Math.imul((node & (size - 1)) >> height, side) + start, side)) | 0;
  };

  const merge = (height: number, node: number, members: number): void => {
    const level = (height - 1) * (staff + 1);
    const slowerNode = node + (1 << (height - 1));
    for (let place = 0; place <= members; place++) {
      quickerPlaces[place] = quickerBefore[level + node + place] - (node >> 1);
    }
    for (let start = 0; start < members; start++) {
      const row = rowAt(height, node, start);
      const quickerRow = rowAt(height - 1, node, quickerPlaces[start]);
      const slowerRow = rowAt(height - 1, slowerNode, start - quickerPlaces[start]);
      for (let end = start + 1; end <= members; end++) {
        const quicker = quickerPlaces[end];
        cells[(row + end) | 0] = joined(cells[(quickerRow + quicker) | 0], cells[(slowerRow + end - quicker) | 0]);
      }
    }
  };

  return {
    load(first) {
      const end = Math.min(first + size, staff);
      firstRank = first;
      for (let rank = first; rank < end; rank++) cells[rowAt(0, rank, 0) + 1] = tallyOfOne(times[rank]);
      for (let height = 1; height <= blockHeight; height++) {
        for (let node = first; node < end; node += 1 << height) merge(height, node, Math.min(1 << height, end - node));
      }
    },
    tallyOf: (start, end) => topTable[(Math.imul(start, size + 1) + end) | 0],
    tallyBelow(bound, start, end) {
      let node = firstRank;
      let from = node + start;
      let to = node + end;
      let tally = 0;
      for (let height = blockHeight - 1; height >= 0; height--) {
        const half = 1 << height;
        const quickerFrom = quickerBefore[Math.imul(height, staff + 1) + from];
        const quickerTo = quickerBefore[Math.imul(height, staff + 1) + to];
        const taken = (bound << (31 - height)) >> 31;
        tally = joined(tally, cells[rowAt(height, node, quickerFrom - (node >> 1)) + quickerTo - (node >> 1)] & taken);
        from = placeBelow(from, quickerFrom, node, half, taken);
        to = placeBelow(to, quickerTo, node, half, taken);
        node += half & taken;
      }
      return tally;
    },
  };
}
