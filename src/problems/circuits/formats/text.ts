import type { Scanner } from '../../../text/scanner.js';
import type { AnySolution } from '../../common/solution.js';
import { listedColumn, listLength, SHARE, SIZE, WHOLE } from '../limits.js';
import { type Chip, chipOf } from '../model.js';

const SLOTS = /^[./C]*$/;
const DECIMAL = /^\+?(?=[.,]?\d)(\d*)(?:[.,](\d{0,3})0*)?$/;
const PLAIN_DECIMAL = /^\d(\.\d{1,3})?$/;

/** A file holds one chip. */
export function read(scanner: Scanner): Chip[] {
  const size = scanner.int(SIZE);
  scanner.endLine();
  const grid = readGrid(scanner, size);
  const lists = readLists(scanner, size);
  const rowShares = grid.map(() => readShare(scanner));
  scanner.endLine();
  const columnShares = grid.map(() => readShare(scanner));
  scanner.endLine();
  scanner.end();
  return [chipOf(grid, lists, rowShares, columnShares)];
}

export function format(results: readonly AnySolution<number>[]): string {
  const words = { infeasible: 'impossible', unknown: 'unknown' };
  return results.map((result) => `${'value' in result ? result.value : words[result.status]}\n`).join('');
}

export function describeRow(size: number): string {
  return `a row of length ${size}, made of ".", "/" and "C"`;
}

export function isRow(text: string, size: number): boolean {
  return text.length === size && SLOTS.test(text);
}

function readGrid(scanner: Scanner, size: number): string[] {
  const expected = describeRow(size);
  return Array.from({ length: size }, () => {
    const row = scanner.word(expected);
    if (!isRow(row, size)) scanner.unexpected(expected);
    scanner.endLine();
    return row;
  });
}

function readLists(scanner: Scanner, size: number): number[][] {
  const length = listLength(size);
  const listed = listedColumn(size, 1);
  return Array.from({ length: size }, () => {
    const list: number[] = [];
    for (let left = scanner.count(length, 1); left > 0; left--) {
      const column = scanner.int(listed) - 1;
      if (list.includes(column)) scanner.unexpected('a column that is not yet in this list');
      list.push(column);
    }
    scanner.endLine();
    return list;
  });
}

/** In thousandths. */
function readShare(scanner: Scanner): number {
  const match = DECIMAL.exec(scanner.word(SHARE)) ?? scanner.unexpected(SHARE);
  const thousandths = Number(match[1] + (match[2] ?? '').padEnd(3, '0'));
  if (thousandths > WHOLE) scanner.unexpected(SHARE);
  scanner.spelledAs(PLAIN_DECIMAL, 'a share written like 0, 0.25 or 1.000');
  return thousandths;
}
