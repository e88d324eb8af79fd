/** Solving again is worth it for a grid that is this many times finer. */
const WORTH_REFINING = 1000;

/**
 * A huge cost that stands for "never" makes the grid coarse, though the best plan has no use for it. If a plan is known
 * whose `terms` costs are all at most `reach`, and no cost is below `-reach`, then every cost above the result can be
 * cut down to it: it is still never chosen, and the duals still hold. Infinite if that gains little on `greatest`.
 */
export function ceilingAbove(reach: number, terms: number, greatest: number): number {
  const needed = 4 * terms * reach || 1;
  // A power of ten adds no decimal places.
  return needed * WORTH_REFINING < greatest ? Number(`1e${Math.ceil(Math.log10(needed))}`) : Infinity;
}
