import { counted } from '../../text/wording.js';
import { broken, requireValue } from '../common/verification.js';
import { WHOLE } from './limits.js';
import { type Additions, type Chip, FITTED, listOf, OPEN, overList, overShare } from './model.js';

export const seeks = 'greatest';

/** The components on a chip, fitted and added alike. */
export interface Counts {
  readonly total: number;
  readonly inRow: readonly number[];
  readonly inColumn: readonly number[];
}

export function replay(chip: Chip, plan: Additions, value: number): string {
  requireOpenSlots(chip, plan);
  const counts = countComponents(chip, plan);
  counts.inRow.forEach((count, row) => {
    const list = listOf(chip, row);
    if (list && count > heldBy(list, counts)) broken('list', overList(row, count, list, heldBy(list, counts)));
  });
  requireShares('row', counts.inRow, chip.rows.shares, counts.total);
  requireShares('column', counts.inColumn, chip.columns.shares, counts.total);
  const added = plan.added.columns.row.length;
  requireValue(value, added);
  return counted(added, 'added component');
}

/** Counts from the grid itself, not from the sums that the solver works with. */
export function countComponents({ size, grid }: Chip, { added }: Additions): Counts {
  const counts = { total: 0, inRow: grid.map(() => 0), inColumn: grid.map(() => 0) };
  const count = (row: number, column: number): void => {
    counts.total++;
    counts.inRow[row]++;
    counts.inColumn[column]++;
  };
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) if (grid[row][column] === FITTED) count(row, column);
  }
  const { row: rows, column: columns } = added.columns;
  for (let index = 0; index < rows.length; index++) count(rows[index], columns[index]);
  return counts;
}

export function heldBy(list: readonly number[], { inColumn }: Counts): number {
  return list.reduce((sum, column) => sum + inColumn[column], 0);
}

function requireOpenSlots({ size, grid }: Chip, { added }: Additions): void {
  const used = new Uint8Array(size * size);
  for (let index = 0; index < added.columns.row.length; index++) {
    const row = added.columns.row[index];
    const column = added.columns.column[index];
    const refuse = (rule: string, fault: string): never =>
      broken(rule, `the slot in row ${row + 1}, column ${column + 1} ${fault}`);
    if (Math.min(row, column) < 0 || Math.max(row, column) >= size) refuse('slot', 'is not on the chip');
    const slot = grid[row][column];
    if (slot !== OPEN) refuse('open', slot === FITTED ? 'holds a component already' : 'is unusable');
    if (used[row * size + column]++ > 0) refuse('once', 'is filled twice');
  }
}

function requireShares(noun: 'row' | 'column', counts: readonly number[], shares: Int32Array, total: number): void {
  const line = counts.findIndex((count, index) => count * WHOLE > shares[index] * total);
  if (line >= 0) broken(`${noun}-share`, overShare(noun, line, counts[line], total, shares[line]));
}
