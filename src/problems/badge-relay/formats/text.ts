import { type ByteWriter, writtenText } from '../../../text/byte-writer.js';
import type { Scanner } from '../../../text/scanner.js';
import { EMPLOYEES, QUERIES, queryColumns, TIME } from '../limits.js';
import type { Facility } from '../model.js';

/** A file holds one facility. */
export function read(scanner: Scanner): Facility[] {
  const employees = scanner.count(EMPLOYEES, 1);
  const queries = scanner.count(QUERIES, 5);
  scanner.endLine();
  const times = scanner.list(employees, TIME);
  const table = scanner.mark();
  const [starts, ends, minTimes, maxTimes, caps] = scanner.columns(queries, queryColumns(employees));
  const requireRanges = (lows: Int32Array, highs: Int32Array, column: number, name: string): void => {
    const query = firstReversed(lows, highs);
    if (query < 0) return;
    scanner.failAt(table, 5 * query + column, `expected ${name} of at least ${lows[query]}, found ${highs[query]}`);
  };
  requireRanges(starts, ends, 1, 'a last employee');
  requireRanges(minTimes, maxTimes, 3, 'a greatest time');
  scanner.end();
  for (let query = 0; query < queries; query++) starts[query]--;
  return [{ times, starts, ends, minTimes, maxTimes, caps }];
}

function firstReversed(lows: Int32Array, highs: Int32Array): number {
  for (let query = 0; query < lows.length; query++) if (lows[query] > highs[query]) return query;
  return -1;
}

export function format(results: readonly { value: ArrayLike<number> }[]): string {
  return results.map(({ value }) => writtenText((writer) => writeTotals(value, writer))).join('');
}

export function writeTotals(totals: ArrayLike<number>, writer: ByteWriter): void {
  writer.integers(totals, '\n');
  if (totals.length > 0) writer.ascii('\n');
}
