// The checker of proofs, in O(n log n).
//
// A proof gives a level to each cat's left end, 0 at place 0. The level of a right end is then the highest among the left
// ends that may follow it in a wall, or the top level at the far end. So every wall gets from 0 to the top, and it can
// rise only along its cats, never between them.

import { counted } from '../../../text/wording.js';
import { readJson } from '../../common/json.js';
import { broken } from '../../common/verification.js';
import { infeasibleProofSchema, optimalProofSchema } from '../formats/json.js';
import { type Chase, endsOf } from '../model.js';

/** A wall costs at least its climb, less what its cats climb beyond their cost; and no cat is in two walls. */
export function checkOptimalProof(chase: Chase, proof: unknown, value: number): void {
  const { wallPrice, levels } = readJson(optimalProofSchema, proof, 'proof');
  let bound = BigInt(chase.health) * BigInt(wallPrice);
  for (const [cat, climb] of climbs(chase, levels, wallPrice).entries()) {
    if (climb > chase.costs[cat]) bound -= BigInt(climb - chase.costs[cat]);
  }
  if (bound < BigInt(value)) broken('proof', `the proof shows only that a plan costs ${bound} or more, not ${value}`);
}

/** Every wall needs a cat of its own that climbs from 0 to 1. */
export function checkInfeasibleProof(chase: Chase, proof: unknown): void {
  const { levels } = readJson(infeasibleProofSchema, proof, 'proof');
  const climbers = climbs(chase, levels, 1).filter((climb) => climb > 0).length;
  if (climbers >= chase.health) {
    broken(
      'proof',
      `the proof leaves room for ${counted(climbers, 'wall')}, and Jerry has only ${chase.health} health`,
    );
  }
}

/** For each cat, the level of its right end less that of its left end. */
function climbs(chase: Chase, levels: readonly number[], top: number): number[] {
  const count = chase.costs.length;
  if (levels.length !== count)
    broken('proof', `it has ${counted(levels.length, 'level')} for ${counted(count, 'cat')}`);
  const ends = levels.map((_, cat) => endsOf(chase, cat));
  for (const [cat, level] of levels.entries()) {
    const most = ends[cat].left.place === 0 ? 0 : top;
    if (level < 0 || level > most) broken('proof', `the level of cat ${cat + 1} is ${level}, outside 0 to ${most}`);
  }
  // One cat may follow another if its left end has no greater place + time, and no greater place - time.
  const lefts = ends.map(({ left }, cat) => ({ cat, sum: left.place + left.time, difference: left.place - left.time }));
  const rights = ends.map(({ right }, cat) => ({
    cat,
    sum: right.place + right.time,
    difference: right.place - right.time,
  }));
  lefts.sort((a, b) => a.sum - b.sum);
  rights.sort((a, b) => a.sum - b.sum);
  const passed = new HighestUpTo(lefts.map(({ difference }) => difference));
  const result = levels.map(() => 0);
  let next = 0;
  for (const { cat, sum, difference } of rights) {
    for (; next < count && lefts[next].sum <= sum; next++) passed.add(lefts[next].difference, levels[lefts[next].cat]);
    result[cat] = (ends[cat].right.place === chase.length ? top : passed.highest(difference)) - levels[cat];
  }
  return result;
}

/** A Fenwick tree that gives the highest level added at keys up to a bound. */
class HighestUpTo {
  private readonly keys: Float64Array;
  private readonly levels: Float64Array;

  constructor(keys: readonly number[]) {
    this.keys = new Float64Array(keys).sort();
    this.levels = new Float64Array(keys.length + 1);
  }

  add(key: number, level: number): void {
    for (let node = this.countUpTo(key); node < this.levels.length; node += node & -node) {
      this.levels[node] = Math.max(this.levels[node], level);
    }
  }

  highest(bound: number): number {
    let level = 0;
    for (let node = this.countUpTo(bound); node > 0; node -= node & -node) level = Math.max(level, this.levels[node]);
    return level;
  }

  private countUpTo(bound: number): number {
    let low = 0;
    let high = this.keys.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.keys[middle] <= bound) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
