import type { Scanner } from '../../../text/scanner.js';
import { EMPLOYEES, QUERIES, queryColumns, TIME } from '../limits.js';
import type { Facility } from '../model.js';

const LINE_FEED = 10;
const ZERO = 48;
/** Sixteen digits hold any exact total. */
const LONGEST_LINE = 17;

export function readFacility(scanner: Scanner): Facility {
  const employees = scanner.count(EMPLOYEES, 1);
  const queries = scanner.count(QUERIES, 5);
  const [times] = scanner.columns(employees, [TIME]);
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
  return { times, starts, ends, minTimes, maxTimes, caps };
}

function firstReversed(lows: Int32Array, highs: Int32Array): number {
  for (let query = 0; query < lows.length; query++) if (lows[query] > highs[query]) return query;
  return -1;
}

/** The statement's output, a total on each line. It is written from the end, as the digits come. */
export function formatTotals(totals: Float64Array): Uint8Array {
  const bytes = new Uint8Array(LONGEST_LINE * totals.length);
  let at = bytes.length;
  for (let query = totals.length - 1; query >= 0; query--) {
    bytes[--at] = LINE_FEED;
    // Each half fits in 32 bits, where division is quick.
    const high = Math.floor(totals[query] / 1e8) | 0;
    at = prependDigits(bytes, at, (totals[query] - high * 1e8) | 0, high > 0 ? 8 : 1);
    at = prependDigits(bytes, at, high, 0);
  }
  return bytes.subarray(at);
}

/** Writes at least `fewest` digits that end before `end`, and returns where they start. */
function prependDigits(bytes: Uint8Array, end: number, value: number, fewest: number): number {
  let at = end;
  for (let rest = value; rest > 0 || end - at < fewest; ) {
    const tens = (rest / 10) | 0;
    bytes[--at] = ZERO + rest - 10 * tens;
    rest = tens;
  }
  return at;
}
