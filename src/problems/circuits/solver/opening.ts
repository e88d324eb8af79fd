import { fullestFilling } from './circulation.js';
import type { Filling } from '../model.js';
import type { Standing } from './progress.js';

/** The parts of their counts that the columns are asked to promise, boldest first. */
const PROMISED_PARTS = [1, 0.9, 0.7, 0.4, 0];

/** A quick first plan from a filling that breaks some lists: the rows get only what its columns can be trusted to hold. */
export function repair(standing: Standing, { inColumn }: Filling): void {
  const { chip, rules } = standing;
  const listed = new Set(rules.flatMap(({ columns }) => columns));
  const counts = inColumn.map((count, column) => (listed.has(column) ? count : 0));
  for (const part of PROMISED_PARTS) {
    const promised = scaled(counts, part);
    if (standing.offer(fullestFilling(chip, { rules, promised, least: 0, ceiling: standing.bound }))) return;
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
