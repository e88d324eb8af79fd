import { withoutRuns, withSmallerItem } from '../../../structures/shrinking.js';
import { WHOLE } from '../limits.js';
import { FITTED, OPEN, thousandths, UNUSABLE } from '../model.js';
import type { Instance } from '../types.js';

export function* shrink(instance: Instance): Generator<Instance> {
  yield* withFewerLines(instance);
  for (const lists of withSmallerItem(instance.lists, (list) => withoutRuns(list))) yield { ...instance, lists };
  for (const rowShares of plainerShares(instance.rowShares)) yield { ...instance, rowShares };
  for (const columnShares of plainerShares(instance.columnShares)) yield { ...instance, columnShares };
  for (const grid of withSmallerItem(instance.grid, plainerRows)) yield { ...instance, grid };
}

/** The chip stays square: runs of rows go with the same columns, and then any row with any column. */
function* withFewerLines(instance: Instance): Generator<Instance> {
  const lines = instance.grid.map((_, line) => line);
  for (const kept of withoutRuns(lines, 1)) yield restricted(instance, kept, kept);
  for (const row of lines) {
    for (const column of lines) {
      if (row !== column) yield restricted(instance, lines.toSpliced(row, 1), lines.toSpliced(column, 1));
    }
  }
}

function restricted(instance: Instance, rows: readonly number[], columns: readonly number[]): Instance {
  return {
    ...instance,
    grid: rows.map((row) => columns.map((column) => instance.grid[row][column]).join('')),
    lists: rows.map((row) => instance.lists[row].map((column) => columns.indexOf(column)).filter((at) => at >= 0)),
    rowShares: rows.map((row) => instance.rowShares[row]),
    columnShares: columns.map((column) => instance.columnShares[column]),
  };
}

/** A share of 1 is no rule, which is plainest; then come fewer decimals. */
function* plainerShares(shares: readonly number[]): Generator<number[]> {
  if (shares.filter((share) => share < 1).length > 1) yield shares.map(() => 1);
  yield* withSmallerItem(shares, function* (share) {
    if (share < 1) yield 1;
    for (const unit of [100, 10]) {
      const units = thousandths(share) / unit;
      if (Number.isInteger(units)) return;
      for (const round of [Math.ceil, Math.floor]) yield (round(units) * unit) / WHOLE;
    }
  });
}

function* plainerRows(row: string): Generator<string> {
  const slots = Array.from(row);
  if (slots.filter((slot) => slot !== UNUSABLE).length > 1) yield UNUSABLE.repeat(row.length);
  for (const [column, slot] of slots.entries()) {
    if (slot !== UNUSABLE) yield slots.with(column, UNUSABLE).join('');
    if (slot === FITTED) yield slots.with(column, OPEN).join('');
  }
}
