import { BranchAndCut } from './branch-and-cut.js';
import type { Standing } from './progress.js';

/**
 * The exact method: asks for a filling as large as the bound, and lowers the bound each time that there is none.
 * With nothing to spare, prices fix most promises and each branching prunes hard, so the trees stay small, and the
 * first filling that it finds at its aim is optimal. It yields after each relaxation.
 */
export function* descendingAim(standing: Standing): Generator<void> {
  const tree = new BranchAndCut(standing);
  while (!standing.settled) {
    tree.begin();
    for (let state = tree.step(); state !== 'done'; state = tree.step()) {
      if (tree.aim === 0) standing.limitTo(tree.ceiling);
      if (state === 'stuck') {
        tree.aim ||= tree.ceiling;
        tree.branch((fraction) => fraction > 0.5);
      }
      yield;
    }
    standing.limitTo(tree.least - 1);
  }
}
