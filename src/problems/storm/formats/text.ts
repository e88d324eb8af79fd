import type { Scanner } from '../../../text/scanner.js';
import { CASES, CROSSINGS, EFFECT, MAX_STREETS, READING, STREETS, streetEnd } from '../limits.js';
import type { City } from '../model.js';

export function read(scanner: Scanner): City[] {
  return readCities(scanner, (city) => city);
}

/** Reads a file case by case, so that a caller need not keep them all. */
export function readCities<Kept>(scanner: Scanner, use: (city: City) => Kept): Kept[] {
  const kept: Kept[] = [];
  const cases = scanner.count(CASES, 4);
  scanner.endLine();
  for (let left = cases; left > 0; left--) kept.push(use(readCity(scanner)));
  scanner.end();
  return kept;
}

function readCity(scanner: Scanner): City {
  const crossings = scanner.count(CROSSINGS, 1);
  const streets = scanner.count(STREETS, 3);
  const maxStreets = scanner.int(MAX_STREETS);
  scanner.endLine();
  const readings = scanner.list(crossings, READING);
  const table = scanner.mark();
  const end = streetEnd(crossings, 1);
  const [from, to, effects] = scanner.columns(streets, [end, end, EFFECT]);
  const loop = countFromZero(from, to);
  if (loop >= 0) {
    scanner.failAt(table, 3 * loop + 1, `expected a street between two crossings, found ${to[loop]} at both ends`);
  }
  return { readings, from, to, effects, maxStreets };
}

/** Stops at the first street whose ends are the same, and gives it; else -1. */
function countFromZero(from: Int32Array, to: Int32Array): number {
  for (let street = 0; street < from.length; street++) {
    if (from[street] === to[street]) return street;
    from[street]--;
    to[street]--;
  }
  return -1;
}

export function format(results: readonly { value: number }[]): string {
  return results.map(({ value }) => `${value}\n`).join('');
}
