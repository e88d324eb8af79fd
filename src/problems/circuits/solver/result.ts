import {
  type Additions,
  type Chip,
  type Filling,
  listOf,
  overList,
  overShare,
  type Result,
  roomIn,
  sumOver,
} from '../model.js';
import type { Progress } from './progress.js';

export function resultOf({ chip, best, value, bound, settled }: Progress): Result {
  if (best) {
    const plan = additionsOf(best, chip.size);
    return settled ? { status: 'optimal', value, plan } : { status: 'feasible', value, plan, bound };
  }
  if (!settled) return { status: 'unknown', bound };
  return {
    status: 'infeasible',
    reason: `as the chip stands, ${firstFault(chip)}, and no additions satisfy every rule`,
  };
}

function additionsOf({ count, filled }: Filling, size: number): Additions {
  const slots = new Int32Array(count);
  for (let slot = 0, found = 0; found < count; slot++) if (filled[slot] === 1) slots[found++] = slot;
  return { added: { columns: { row: slots.map((slot) => slot / size), column: slots.map((slot) => slot % size) } } };
}

/** Adding nothing is a plan too, so a chip with no plan breaks some rule as it stands. */
function firstFault(chip: Chip): string {
  const { size, rows, columns, fitted } = chip;
  for (let row = 0; row < size; row++) {
    const list = listOf(chip, row);
    if (!list) continue;
    const held = sumOver(list, columns.fitted);
    if (rows.fitted[row] > held) return overList(row, rows.fitted[row], list, held);
  }
  for (const noun of ['row', 'column'] as const) {
    const lines = noun === 'row' ? rows : columns;
    const line = lines.fitted.findIndex((_, index) => roomIn(lines, index, fitted) < 0);
    if (line >= 0) return overShare(noun, line, lines.fitted[line], fitted, lines.shares[line]);
  }
  throw new Error('the search missed the plan that adds nothing');
}
