import { type Chip, type Filling, listOf, OPEN, roomIn, sumOver } from '../model.js';

/** A row's list in terms of added components: the row gains at most `headStart` more than these columns do. */
export interface ListRule {
  readonly row: number;
  readonly columns: readonly number[];
  readonly headStart: number;
}

/** The lists that some filling could break, without their columns that have no open slot. */
export function bindingLists(chip: Chip): ListRule[] {
  const { rows, columns } = chip;
  const rules: ListRule[] = [];
  for (let row = 0; row < chip.size; row++) {
    const list = listOf(chip, row);
    if (!list) continue;
    const headStart = sumOver(list, columns.fitted) - rows.fitted[row];
    // A component in a listed column counts on both sides, so only the others can break the rule.
    let outside = rows.open[row].length;
    for (const column of list) if (chip.grid[row][column] === OPEN) outside--;
    if (outside <= headStart) continue;
    rules.push({ row, columns: list.filter((column) => columns.open[column].length > 0), headStart });
  }
  return rules;
}

/** As many of the rules as a greedy pass finds that share no column, shortest first. */
export function disjointLists(rules: readonly ListRule[], size: number): ListRule[] {
  const taken = new Uint8Array(size);
  return rules
    .toSorted((a, b) => a.columns.length - b.columns.length)
    .filter(({ columns }) => {
      if (columns.some((column) => taken[column] === 1)) return false;
      for (const column of columns) taken[column] = 1;
      return true;
    });
}

/** The recheck in whole numbers that every plan passes before it is reported. */
export function isLegal(chip: Chip, rules: readonly ListRule[], { count, inRow, inColumn }: Filling): boolean {
  const total = chip.fitted + count;
  for (let line = 0; line < chip.size; line++) {
    if (inRow[line] > roomIn(chip.rows, line, total) || inColumn[line] > roomIn(chip.columns, line, total))
      return false;
  }
  return rules.every(({ row, columns, headStart }) => inRow[row] <= headStart + sumOver(columns, inColumn));
}
