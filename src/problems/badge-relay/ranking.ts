import { sortIndices } from '../../structures/radix-sort.js';

/** Each employee's rank from the quickest up, equal times as listed, in O(n). */
export function ranksOf(times: Int32Array): Int32Array {
  const [order, ranks] = [new Int32Array(times.length), new Int32Array(times.length)];
  sortIndices(times, order, ranks);
  for (let rank = 0; rank < order.length; rank++) ranks[order[rank]] = rank;
  return ranks;
}
