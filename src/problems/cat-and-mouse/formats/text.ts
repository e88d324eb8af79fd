import { narrowed } from '../../../text/quantity.js';
import type { Scanner } from '../../../text/scanner.js';
import { CASES, CATS, COST, excessWork, FROM, HEALTH, LENGTH, TIME, TO } from '../limits.js';
import type { Chase } from '../model.js';

/** The statement's answer where no choice of cats wins. */
export const NO_WIN = -1;

export function read(scanner: Scanner): Chase[] {
  const cases = scanner.count(CASES, 3);
  scanner.endLine();
  const chases = Array.from({ length: cases }, () => readChase(scanner));
  scanner.end();
  return chases;
}

function readChase(scanner: Scanner): Chase {
  const count = scanner.count(CATS, 4);
  const length = scanner.int(LENGTH);
  const health = scanner.int(HEALTH);
  scanner.endLine();
  const excess = excessWork(count, health);
  if (excess) scanner.fail(excess);
  const row = [narrowed(FROM, 0, length), narrowed(TO, 0, length), TIME, COST];
  const [froms, tos, times, costs] = scanner.columns(count, row);
  return { length, health, froms, tos, times, costs };
}

export function format(results: readonly ({ status: 'infeasible' } | { status?: 'optimal'; value: number })[]): string {
  return results.map((result) => `${result.status === 'infeasible' ? NO_WIN : result.value}\n`).join('');
}
