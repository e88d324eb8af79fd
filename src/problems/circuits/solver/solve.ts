// Lists that share no column need one circulation; overlapping ones encode hitting set, and need a search.
//
// 1. opening.ts keeps a disjoint set of the lists (lists.ts) and solves that: circulation.ts lowers a ceiling on the
//    total, and slot-flow.ts fills the chip under each ceiling's caps. Most chips end here.
// 2. This file proves the optimum by branch-and-cut.ts, over the relaxation in count-program.ts, whose cuts come from
//    shortages.ts and whose bounds from simplex/.
// 3. neighbourhoods.ts improves the plan meanwhile, in case the search is stopped.
//
// All of them report to progress.ts, and result.ts words what it holds.
import { BranchAndCut } from './branch-and-cut.js';
import { searchNeighbourhoods } from './neighbourhoods.js';
import type { Progress } from './progress.js';

/** The exact method has this many relaxations to itself, which is enough for most chips of the contest's size. */
const HEAD_START = 100;
/** From then on it gets this many for each one spent on better plans. */
const EXACT_TURNS = 2;

/** Goes on from the opening until the chip is settled, and yields after each small step. */
export function* searchSteps(progress: Progress, seed = 0): Generator<void> {
  const exact = aimAtBound(progress);
  const improving = searchNeighbourhoods(progress, seed);
  for (let step = 1; !progress.settled; step++) {
    exact.next();
    if (step > HEAD_START && step % EXACT_TURNS === 0) improving.next();
    yield;
  }
}

/**
 * The exact method: asks for a filling as large as the bound, and lowers the bound each time that there is none.
 * With nothing to spare, prices fix most promises and each branching prunes hard, so the trees stay small, and the
 * first filling that it finds at its aim is optimal. It yields after each relaxation.
 */
function* aimAtBound(progress: Progress): Generator<void> {
  const tree = new BranchAndCut(progress);
  while (!progress.settled) {
    tree.begin();
    for (let state = tree.step(); state !== 'done'; state = tree.step()) {
      if (tree.aim === 0) progress.limitTo(tree.ceiling);
      if (state === 'stuck') {
        tree.aim ||= tree.ceiling;
        tree.branch((fraction) => fraction > 0.5);
      }
      yield;
    }
    progress.limitTo(tree.least - 1);
  }
}
