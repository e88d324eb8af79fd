import type { Chip, Filling } from '../model.js';
import { fullestFilling } from './circulation.js';
import { disjointLists } from './lists.js';
import { Progress } from './progress.js';

/** The parts of their counts that the columns are asked to promise, boldest first. */
const PROMISED_PARTS = [1, 0.9, 0.7, 0.4, 0];

/** Solves with the overlapping lists relaxed. That settles the chip if it fails, or if its plan keeps them anyway. */
export function openingOf(chip: Chip): Progress {
  const progress = new Progress(chip);
  const { rules } = progress;
  const pooled = disjointLists(rules, chip.size);
  const relaxed = fullestFilling(chip, { rules, pooled, least: 0, ceiling: progress.bound });
  progress.limitTo(relaxed ? relaxed.count : -1);
  if (relaxed && !progress.offer(relaxed)) repair(progress, relaxed);
  return progress;
}

/** A quick first plan from a filling that breaks some lists: the rows get only what its columns can be trusted to hold. */
function repair(progress: Progress, { inColumn }: Filling): void {
  const { chip, rules } = progress;
  const listed = new Set(rules.flatMap(({ columns }) => columns));
  const counts = inColumn.map((count, column) => (listed.has(column) ? count : 0));
  for (const part of PROMISED_PARTS) {
    const promised = scaled(counts, part);
    if (progress.offer(fullestFilling(chip, { rules, promised, least: 0, ceiling: progress.bound }))) return;
  }
}

/** Rounds the running sum, not each count, or counts of 1 would all fall to 0. */
function scaled(counts: Int32Array, part: number): Int32Array {
  let sum = 0;
  return counts.map((count) => {
    sum += count;
    return Math.floor(part * sum) - Math.floor(part * (sum - count));
  });
}
