// The portfolio. Lists that share no column need one circulation; overlapping ones encode hitting set, and need a search.
import { fullestFilling } from './circulation.js';
import { descendingAim } from './descending-aim.js';
import { disjointLists } from './lists.js';
import type { Chip } from '../model.js';
import { searchNeighbourhoods } from './neighbourhoods.js';
import { repair } from './opening.js';
import { Standing } from './progress.js';

/** The exact method has this many relaxations to itself, which is enough for most chips of the contest's size. */
const HEAD_START = 100;
/** From then on it gets this many for each one spent on better plans. */
const EXACT_TURNS = 2;

/** Solves with the overlapping lists relaxed. That settles the chip if it fails, or if its plan keeps them anyway. */
export function openingOf(chip: Chip): Standing {
  const standing = new Standing(chip);
  const { rules } = standing;
  const pooled = disjointLists(rules, chip.size);
  const relaxed = fullestFilling(chip, { rules, pooled, least: 0, ceiling: standing.bound });
  standing.limitTo(relaxed ? relaxed.count : -1);
  if (relaxed && !standing.offer(relaxed)) repair(standing, relaxed);
  return standing;
}

/** Works until the standing is settled, and yields after each small step. */
export function* searchSteps(standing: Standing, seed = 0): Generator<void> {
  const exact = descendingAim(standing);
  const improving = searchNeighbourhoods(standing, seed);
  for (let step = 1; !standing.settled; step++) {
    exact.next();
    if (step > HEAD_START && step % EXACT_TURNS === 0) improving.next();
    yield;
  }
}
