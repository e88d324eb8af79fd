import { narrowed } from '../../../text/quantity.js';
import type { Scanner } from '../../../text/scanner.js';
import { CASES, CATS, COST, excessWork, FROM, HEALTH, LENGTH, TIME, TO } from '../limits.js';
import type { Chase } from '../model.js';

/** The statement's answer where no choice of cats wins. */
export const NO_WIN = -1;

/** Reads a file case by case, so that a caller need not keep them all. */
export function readChases<Result>(scanner: Scanner, use: (chase: Chase) => Result): Result[] {
  const results: Result[] = [];
  for (let left = scanner.count(CASES, 3); left > 0; left--) results.push(use(readChase(scanner)));
  scanner.end();
  return results;
}

function readChase(scanner: Scanner): Chase {
  const count = scanner.count(CATS, 4);
  const length = scanner.int(LENGTH);
  const health = scanner.int(HEALTH);
  const excess = excessWork(count, health);
  if (excess) scanner.fail(excess);
  const row = [narrowed(FROM, 0, length), narrowed(TO, 0, length), TIME, COST];
  const [froms, tos, times, costs] = scanner.columns(count, row);
  return { length, health, froms, tos, times, costs };
}

/** The statement's output; `undefined` stands for a case with no win. */
export function formatCosts(costs: readonly (number | undefined)[]): string {
  return costs.map((cost) => `${cost ?? NO_WIN}\n`).join('');
}
