import { counted, listed } from '../../text/wording.js';
import { WHOLE } from './limits.js';
import { type Chip, FITTED } from './model.js';
import type { Slot } from './types.js';

/** The components on a chip, fitted and added alike, counted from its grid. */
export interface Tally {
  readonly total: number;
  readonly inRow: readonly number[];
  readonly inColumn: readonly number[];
}

export interface Breach {
  readonly rule: 'list' | 'row-share' | 'column-share';
  readonly message: string;
}

export function fittedSlots({ grid }: Chip): Slot[] {
  return grid.flatMap((slots, row) =>
    Array.from(slots).flatMap((slot, column) => (slot === FITTED ? { row, column } : [])),
  );
}

export function tallyOf(chip: Chip, added: readonly Slot[]): Tally {
  const components = fittedSlots(chip).concat(added);
  const inRow = chip.grid.map(() => 0);
  const inColumn = chip.grid.map(() => 0);
  for (const { row, column } of components) {
    inRow[row]++;
    inColumn[column]++;
  }
  return { total: components.length, inRow, inColumn };
}

export function heldBy(list: readonly number[], { inColumn }: Tally): number {
  return list.reduce((sum, column) => sum + inColumn[column], 0);
}

/** `columns 1, 2 and 5`, in the statement's numbering. */
export function nameColumns(list: readonly number[], most?: number): string {
  if (list.length === 0) return 'no columns';
  const numbers = list.map((column) => column + 1).sort((a, b) => a - b);
  return `${list.length === 1 ? 'column' : 'columns'} ${listed(numbers, most)}`;
}

/** The first of the statement's rules that these counts break. */
export function firstBreach(chip: Chip, tally: Tally): Breach | undefined {
  for (const [row, list] of chip.lists.entries()) {
    if (!list || tally.inRow[row] <= heldBy(list, tally)) continue;
    const holds = `row ${row + 1} holds ${counted(tally.inRow[row], 'component')}`;
    return {
      rule: 'list',
      message: `${holds}, more than the ${heldBy(list, tally)} of its list (${nameColumns(list)})`,
    };
  }
  return (
    shareBreach('row', tally.inRow, chip.rows.shares, tally.total) ??
    shareBreach('column', tally.inColumn, chip.columns.shares, tally.total)
  );
}

function shareBreach(
  noun: 'row' | 'column',
  counts: readonly number[],
  shares: Int32Array,
  total: number,
): Breach | undefined {
  const line = counts.findIndex((count, index) => count * WHOLE > shares[index] * total);
  if (line < 0) return undefined;
  const holds = `${noun} ${line + 1} holds ${counts[line]} of ${counted(total, 'component')}`;
  return { rule: `${noun}-share`, message: `${holds}, more than its share of ${shares[line] / WHOLE}` };
}
