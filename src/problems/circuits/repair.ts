import { Circulation } from './circulation.js';
import type { Filling } from './model.js';
import type { Standing } from './standing.js';

/** The parts of their counts that the columns are asked to promise, boldest first. */
const PROMISED_PARTS = [1, 0.9, 0.7, 0.4, 0];

/** A quick first plan from a filling that breaks some lists: the rows get only what its columns can be trusted to hold. */
export function repair(standing: Standing, { inColumn }: Filling): void {
  const { chip, rules } = standing;
  const listed = new Set(rules.flatMap(({ columns }) => columns));
  const circulation = new Circulation(chip, rules, []);
  for (const part of PROMISED_PARTS) {
    const promised = inColumn.map((count, column) => (listed.has(column) ? Math.floor(part * count) : 0));
    if (standing.offer(circulation.fullest(0, standing.bound, promised))) return;
  }
}
