// Why a chip has no plan. A rule that is broken as the chip stands may well be mended by additions, so each reason
// here names rules that no additions satisfy, whatever the other rules say.
import { WHOLE } from '../limits.js';
import { type Chip, type Lines, listOf, OPEN, overList, overShare, sumOver } from '../model.js';
import { fullestFilling } from './circulation.js';
import { openingOf } from './opening.js';

/** For a chip that has been proved to have no plan. */
export function whyNoPlan(chip: Chip): string {
  const single = hopelessList(chip) ?? hopelessShares(chip, 'row') ?? hopelessShares(chip, 'column');
  if (single) return single;
  if (!fullestFilling(chip, { rules: [], least: 0, ceiling: chip.openSlots })) {
    return 'whatever is added, some row or column holds more than its share';
  }
  const unshared = (lines: Lines): Lines => ({ ...lines, shares: lines.shares.map(() => WHOLE) });
  if (openingOf({ ...chip, rows: unshared(chip.rows), columns: unshared(chip.columns) }).bound < 0) {
    return 'whatever is added, some row holds more than the columns on its list';
  }
  return 'additions can keep the shares, but none keep the lists as well';
}

function hopelessList(chip: Chip): string | undefined {
  const { size, grid, rows, columns } = chip;
  for (let row = 0; row < size; row++) {
    const list = listOf(chip, row);
    if (!list) continue;
    // A component in the row itself would count on both sides.
    const gains = columns.open.map((open, column) => open.length - Number(grid[row][column] === OPEN));
    const most = sumOver(list, columns.fitted) + sumOver(list, gains);
    if (rows.fitted[row] > most) return `with every other row full, ${overList(row, rows.fitted[row], list, most)}`;
  }
  return undefined;
}

function hopelessShares(chip: Chip, noun: 'row' | 'column'): string | undefined {
  const { shares, fitted, open } = noun === 'row' ? chip.rows : chip.columns;
  for (let line = 0; line < chip.size; line++) {
    const total = chip.fitted + chip.openSlots - open[line].length;
    if (fitted[line] * WHOLE <= shares[line] * total) continue;
    return `with every other ${noun} full, ${overShare(noun, line, fitted[line], total, shares[line])}`;
  }
  const sum = shares.reduce((before, share) => before + share, 0);
  return sum < WHOLE ? `the ${noun}s' shares add up to only ${sum / WHOLE}` : undefined;
}
