import { Random } from '../../../structures/random.js';
import { BranchAndCut } from './branch-and-cut.js';
import type { Progress } from './progress.js';

const BRANCHES_PER_LINE = 3;
/** How fast the part of the columns that is kept adapts. */
const ADAPTATION = 0.05;

/**
 * Better fillings for a search that may be stopped: some columns keep what the best filling gives them, and a short tree
 * decides the rest. It keeps more after a tree that ran out of time, and fewer after one that was exhausted.
 * It yields after each relaxation.
 */
export function* searchNeighbourhoods(progress: Progress, seed: number): Generator<void> {
  const random = new Random(seed, 'circuits');
  const tree = new BranchAndCut(progress);
  let keptPart = 0;
  while (!progress.settled) {
    const { best } = progress;
    tree.begin((column) => (best && random.chance(keptPart) ? best.inColumn[column] : 0));
    let state = tree.step();
    for (let left = BRANCHES_PER_LINE * progress.chip.size; state !== 'done' && left > 0; state = tree.step()) {
      if (state === 'stuck') {
        tree.branch((fraction) => random.chance(fraction));
        left--;
      }
      yield;
    }
    if (state === 'done' && (keptPart === 0 || !best)) progress.limitTo(progress.value);
    keptPart = Math.min(Math.max(keptPart + (state === 'done' ? -ADAPTATION : ADAPTATION), 0), 1 - ADAPTATION);
    yield;
  }
}
