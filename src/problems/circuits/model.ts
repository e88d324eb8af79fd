import { WHOLE } from './limits.js';
import type { Instance } from './types.js';

export const OPEN = '.';
export const UNUSABLE = '/';
export const FITTED = 'C';

/** The rows of a chip, or its columns. */
export interface Lines {
  /** In thousandths. */
  readonly shares: Int32Array;
  /** How many components each holds already. */
  readonly fitted: Int32Array;
  /** For each, the crossing lines that it meets in an open slot. */
  readonly open: readonly (readonly number[])[];
}

export interface Chip {
  readonly size: number;
  readonly grid: readonly string[];
  /** `undefined` for a row with no rule. An empty list is a sum of zero. */
  readonly lists: readonly (readonly number[] | undefined)[];
  readonly rows: Lines;
  readonly columns: Lines;
  /** How many components it holds already. */
  readonly fitted: number;
  readonly openSlots: number;
}

/** Some of the open slots, filled. */
export interface Filling {
  readonly count: number;
  /** 1 at `row * size + column` for each. */
  readonly filled: Uint8Array;
  /** How many each row and each column gains. */
  readonly inRow: Int32Array;
  readonly inColumn: Int32Array;
}

export function thousandths(share: number): number {
  return Math.round(share * WHOLE);
}

function emptyLines(shares: readonly number[]): Lines & { open: number[][] } {
  return {
    shares: new Int32Array(shares.map(thousandths)),
    fitted: new Int32Array(shares.length),
    open: shares.map(() => []),
  };
}

/** Converts an instance that has been checked. */
export function chipOf(instance: Instance): Chip {
  const { grid } = instance;
  const size = grid.length;
  const lists = instance.lists.map((list) => (list.length > 0 || instance.emptyList === 'zero' ? list : undefined));
  const rows = emptyLines(instance.rowShares);
  const columns = emptyLines(instance.columnShares);
  let fitted = 0;
  for (let row = 0; row < size; row++) {
    const slots = grid[row];
    for (let column = 0; column < size; column++) {
      if (slots[column] === OPEN) {
        rows.open[row].push(column);
        columns.open[column].push(row);
      } else if (slots[column] === FITTED) {
        rows.fitted[row]++;
        columns.fitted[column]++;
        fitted++;
      }
    }
  }
  const openSlots = rows.open.reduce((sum, open) => sum + open.length, 0);
  return { size, grid, lists, rows, columns, fitted, openSlots };
}

/** The most that a share allows of `total` components. In decimal doubles, 0.036 * 750 would fall short of 27. */
export function capOf(share: number, total: number): number {
  return Math.floor((share * total) / WHOLE);
}

/** How many components a line can gain if the chip ends with `total`. Negative if it holds too many already. */
export function roomIn(lines: Lines, line: number, total: number): number {
  return Math.min(lines.open[line].length, capOf(lines.shares[line], total) - lines.fitted[line]);
}

export function sumOver(list: readonly number[], counts: ArrayLike<number>): number {
  let sum = 0;
  for (let index = 0; index < list.length; index++) sum += counts[list[index]];
  return sum;
}
