import { placeBelow, type RankTree } from './rank-tree.js';

/** So many queries descend the tree side by side. Their steps overlap in the processor, and stay in its cache. */
export const BATCH = 256;

/** For each query of a batch: a run of ranks from the quickest on, and what its range of employees has in that run. */
export interface Prefixes {
  /** The first rank after the run. */
  readonly ranks: Int32Array;
  readonly counts: Int32Array;
  readonly minutes: Float64Array;
}

export interface PrefixFinder {
  /** For each query of the batch: no time in its prefix is above this. */
  readonly timeLimits: Int32Array;
  /** Nor does its range have more employees in it than this. */
  readonly countLimits: Int32Array;
  /** Finds the longest prefixes within both limits for these ranges, in O(log n) each. */
  readonly find: (starts: Int32Array, ends: Int32Array, found: Prefixes) => void;
}

export function emptyPrefixes(): Prefixes {
  return { ranks: new Int32Array(BATCH), counts: new Int32Array(BATCH), minutes: new Float64Array(BATCH) };
}

export function prefixFinder(tree: RankTree): PrefixFinder {
  const { height: rootHeight, times, quickerBefore, quickerMinutes } = tree;
  const rowLength = tree.employees.length + 1;
  const [timeLimits, countLimits] = [new Int32Array(BATCH), new Int32Array(BATCH)];
  // A query is at the node that starts at its rank, where its range is the places from `froms` up to `tos`.
  const { ranks, counts, minutes } = emptyPrefixes();
  const [froms, tos] = [new Int32Array(BATCH), new Int32Array(BATCH)];

  // Each query takes the quicker half of its node if all of that fits, and goes on in the half that is left.
  const descend = (height: number, queries: number): void => {
    const half = 1 << height;
    const row = Math.imul(height, rowLength);
    const sums = height << rootHeight;
    for (let query = 0; query < queries; query++) {
      const node = ranks[query];
      const from = froms[query];
      const to = tos[query];
      const quickerFrom = quickerBefore[row + from];
      const quickerTo = quickerBefore[row + to];
      const members = (quickerTo - quickerFrom) | 0;
      const count = counts[query];
      const fits = ~(((timeLimits[query] - times[node + half - 1]) | (countLimits[query] - count - members)) >> 31);
      ranks[query] = node + (half & fits);
      counts[query] = count + (members & fits);
      minutes[query] += quickerMinutes[sums | (quickerTo & fits)] - quickerMinutes[sums | (quickerFrom & fits)];
      froms[query] = placeBelow(from, quickerFrom, node, half, fits);
      tos[query] = placeBelow(to, quickerTo, node, half, fits);
    }
  };

  const find = (starts: Int32Array, ends: Int32Array, found: Prefixes): void => {
    froms.set(starts);
    tos.set(ends);
    ranks.fill(0);
    counts.fill(0);
    minutes.fill(0);
    for (let height = rootHeight - 1; height >= 0; height--) descend(height, starts.length);
    found.ranks.set(ranks);
    found.counts.set(counts);
    found.minutes.set(minutes);
  };
  return { timeLimits, countLimits, find };
}
