// The checker of proofs, in O(n log n).
//
// A proof gives a level to each cat's left end, 0 at place 0. The level of a right end is then the highest among the left
// ends that may follow it in a wall, or the top level at the far end. So every wall gets from 0 to the top, and it can
// rise only along its cats, never between them.

import { sortIndices } from '../../../structures/radix-sort.js';
import { counted } from '../../../text/wording.js';
import type { Column } from '../../common/columns.js';
import { broken } from '../../common/verification.js';
import { type Chase, endsOf, type Levels, type Moment, type PricedLevels } from '../model.js';

/** A wall costs at least its climb, less what its cats climb beyond their cost; and no cat is in two walls. */
export function checkOptimalProof(chase: Chase, { wallPrice, levels }: PricedLevels, value: number): void {
  const climbs = climbsOf(chase, levels, wallPrice);
  let bound = BigInt(chase.health) * BigInt(wallPrice);
  for (let cat = 0; cat < climbs.length; cat++) {
    if (climbs[cat] > chase.costs[cat]) bound -= BigInt(climbs[cat] - chase.costs[cat]);
  }
  if (bound < BigInt(value)) broken('proof', `the proof shows only that a plan costs ${bound} or more, not ${value}`);
}

/** Every wall needs a cat of its own that climbs from 0 to 1. */
export function checkInfeasibleProof(chase: Chase, { levels }: Levels): void {
  const climbers = climbsOf(chase, levels, 1).filter((climb) => climb > 0).length;
  if (climbers < chase.health) return;
  broken('proof', `the proof leaves room for ${counted(climbers, 'wall')}, and Jerry has only ${chase.health} health`);
}

/**
 * For each cat, the level of its right end less that of its left end. A left end may follow a right end if it has no
 * greater place + time, and no greater place - time: so a sweep by the one keeps a Fenwick tree of levels by the other.
 */
export function climbsOf(chase: Chase, levels: Column, top: number): Float64Array {
  requireLevels(chase, levels, top);
  const { froms, tos, length } = chase;
  const count = levels.length;
  const sweep = sortEnds(chase, ({ place, time }) => place + time);
  // No cat runs later than 2 × 10^9.
  const byDifference = sortEnds(chase, ({ place, time }) => place - time + 2e9);
  const nodes = new Int32Array(2 * count);
  for (let rank = 0, lefts = 0; rank < nodes.length; rank++) {
    if (byDifference[rank] < count) lefts++;
    nodes[byDifference[rank]] = lefts;
  }
  const highest = new Float64Array(count + 1);
  const climbs = new Float64Array(count);
  for (let step = 0; step < sweep.length; step++) {
    const end = sweep[step];
    const cat = end % count;
    if (end < count) raise(highest, nodes[end], levels[cat]);
    else
      climbs[cat] = (Math.max(froms[cat], tos[cat]) === length ? top : highestUpTo(highest, nodes[end])) - levels[cat];
  }
  return climbs;
}

function requireLevels({ froms, tos }: Chase, levels: Column, top: number): void {
  if (levels.length !== froms.length) {
    broken('proof', `it has ${counted(levels.length, 'level')} for ${counted(froms.length, 'cat')}`);
  }
  for (let cat = 0; cat < levels.length; cat++) {
    const level = levels[cat];
    const most = froms[cat] === 0 || tos[cat] === 0 ? 0 : top;
    if (level < 0 || level > most) broken('proof', `the level of cat ${cat + 1} is ${level}, outside 0 to ${most}`);
  }
}

/** The ends by a key below 2^32: a cat for its left end, the count + the cat for its right. Left ends lead in a tie. */
function sortEnds(chase: Chase, keyOf: (end: Moment) => number): Int32Array {
  const count = chase.costs.length;
  const [keys, order, spare] = [0, 1, 2].map(() => new Int32Array(2 * count));
  for (let cat = 0; cat < count; cat++) {
    const ends = endsOf(chase, cat);
    keys[cat] = keyOf(ends.left);
    keys[count + cat] = keyOf(ends.right);
  }
  sortIndices(keys, order, spare);
  return order;
}

function raise(highest: Float64Array, first: number, level: number): void {
  for (let node = first; node < highest.length && highest[node] < level; node += node & -node) highest[node] = level;
}

function highestUpTo(highest: Float64Array, last: number): number {
  let level = 0;
  for (let node = last; node > 0; node -= node & -node) level = Math.max(level, highest[node]);
  return level;
}
