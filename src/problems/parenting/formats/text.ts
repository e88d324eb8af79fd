import type { Scanner } from '../../../text/scanner.js';
import { ACTIVITIES, CASES, DAY, DEFAULT_NAMES, END, START } from '../limits.js';
import { findOverlap, type Rota, sortedRota } from '../model.js';
import type { FormatOptions } from '../types.js';

export function read(scanner: Scanner): Rota[] {
  return readRotas(scanner, (rota) => rota);
}

/** Reads a file case by case, so that a caller need not keep them all. */
export function readRotas<Kept>(scanner: Scanner, use: (rota: Rota) => Kept): Kept[] {
  const results: Kept[] = [];
  const cases = scanner.count(CASES, 2);
  scanner.endLine();
  for (let left = cases; left > 0; left--) results.push(use(readRota(scanner)));
  scanner.end();
  return results;
}

function readRota(scanner: Scanner): Rota {
  const firstCount = scanner.count(ACTIVITIES, 2);
  const count = firstCount + scanner.count(ACTIVITIES, 2);
  scanner.endLine();
  const table = scanner.mark();
  const [starts, ends] = scanner.columns(count, [START, END]);
  const empty = firstEmpty(starts, ends);
  if (empty >= 0) {
    scanner.failAt(table, 2 * empty + 1, `expected an end after the start ${starts[empty]}, found ${ends[empty]}`);
  }
  const shares = [DAY / 2, DAY / 2] as const;
  const rota = sortedRota({ period: DAY, shares, starts, ends, firstCount, names: DEFAULT_NAMES, labels: [] });
  const overlap = findOverlap(rota);
  if (overlap) {
    const [earlier, later] = overlap.map((index) => `${starts[index]} to ${ends[index]}`);
    scanner.failAt(table, 2 * overlap[1], `expected activities that do not overlap, found ${later} and ${earlier}`);
  }
  return rota;
}

function firstEmpty(starts: Int32Array, ends: Int32Array): number {
  for (let index = 0, count = starts.length; index < count; index++) if (ends[index] <= starts[index]) return index;
  return -1;
}

/** A case with no value has no rota. */
export function format(results: readonly { status?: string; value?: number }[], options: FormatOptions = {}): string {
  const { firstCase = 1 } = options;
  return results.map(({ value }, index) => `Case #${firstCase + index}: ${value ?? 'impossible'}\n`).join('');
}
