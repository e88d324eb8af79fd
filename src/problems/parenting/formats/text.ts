import type { Scanner } from '../../../text/scanner.js';
import { ACTIVITIES, CASES, DAY, END, START } from '../limits.js';
import { findOverlap, type Rota, sortedRota } from '../model.js';

/** Reads a file case by case, so that a caller need not keep them all. */
export function readRotas<Result>(scanner: Scanner, use: (rota: Rota) => Result): Result[] {
  const results: Result[] = [];
  for (let left = scanner.count(CASES, 2); left > 0; left--) results.push(use(readRota(scanner)));
  scanner.end();
  return results;
}

function readRota(scanner: Scanner): Rota {
  const firstCount = scanner.count(ACTIVITIES, 2);
  const count = firstCount + scanner.count(ACTIVITIES, 2);
  const table = scanner.mark();
  const [starts, ends] = scanner.columns(count, [START, END]);
  for (let index = 0; index < count; index++) {
    if (ends[index] > starts[index]) continue;
    scanner.failAt(table, 2 * index + 1, `expected an end after the start ${starts[index]}, found ${ends[index]}`);
  }
  const rota = sortedRota({ period: DAY, shares: [DAY / 2, DAY / 2], starts, ends, firstCount });
  const overlap = findOverlap(rota);
  if (overlap) {
    const [earlier, later] = overlap.map((index) => `${starts[index]} to ${ends[index]}`);
    scanner.failAt(table, 2 * overlap[1], `expected activities that do not overlap, found ${later} and ${earlier}`);
  }
  return rota;
}

/** The statement's output; `undefined` stands for a case with no rota. */
export function formatHandovers(handovers: readonly (number | undefined)[], firstCase = 1): string {
  return handovers.map((count, index) => `Case #${firstCase + index}: ${count ?? 'impossible'}\n`).join('');
}
