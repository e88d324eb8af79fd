import { counted, listed } from '../../text/wording.js';
import type { Table } from '../common/columns.js';
import type { Feasible, Infeasible, Optimal, Unknown } from '../common/solution.js';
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
  /** As they were written; `listOf` says which are rules. */
  readonly lists: readonly (readonly number[])[];
  readonly emptyList?: Instance['emptyList'];
  readonly rows: Lines;
  readonly columns: Lines;
  /** How many components it holds already. */
  readonly fitted: number;
  readonly openSlots: number;
}

export interface Additions {
  readonly added: Table<'row' | 'column'>;
}

export type Result = Optimal<number, Additions> | Feasible<Additions> | Unknown | Infeasible;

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
    shares: new Int32Array(shares),
    fitted: new Int32Array(shares.length),
    open: shares.map(() => []),
  };
}

/** From parts that have been checked. The shares are in thousandths. */
export function chipOf(grid: string[], lists: number[][], rowShares: number[], columnShares: number[]): Chip {
  const size = grid.length;
  const rows = emptyLines(rowShares);
  const columns = emptyLines(columnShares);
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

/** A row's list, or `undefined` if the row has no rule. An empty list that is a rule is a sum of zero. */
export function listOf({ lists, emptyList }: Chip, row: number): readonly number[] | undefined {
  return lists[row].length > 0 || emptyList === 'zero' ? lists[row] : undefined;
}

export function hasLists(chip: Chip): boolean {
  return chip.lists.some((_, row) => listOf(chip, row));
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

// The words for a broken rule, in the statement's numbering. The solver and the verifier each find the fault themselves.

export function overList(row: number, count: number, list: readonly number[], held: number): string {
  return `row ${row + 1} holds ${counted(count, 'component')}, more than the ${held} of its list (${nameColumns(list)})`;
}

export function overShare(noun: 'row' | 'column', line: number, count: number, total: number, share: number): string {
  return `${noun} ${line + 1} holds ${count} of ${counted(total, 'component')}, more than its share of ${share / WHOLE}`;
}

/** `columns 1, 2 and 5`. */
export function nameColumns(list: readonly number[], most?: number): string {
  if (list.length === 0) return 'no columns';
  const numbers = list.map((column) => column + 1).sort((a, b) => a - b);
  return `${list.length === 1 ? 'column' : 'columns'} ${listed(numbers, most)}`;
}
