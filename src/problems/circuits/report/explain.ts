import { counted, grouped } from '../../../text/wording.js';
import { named, paragraphs, planTable, prose, stepTable } from '../../common/narration.js';
import type { ReportOptions } from '../../common/problem.js';
import { WHOLE } from '../limits.js';
import { type Additions, type Chip, capOf, hasLists, listOf, type Result } from '../model.js';
import { type Counts, countComponents, heldBy } from '../verifier.js';
import { explainWhyBest, explainWhyNone } from './why-best.js';

/** A wider chip is told in counts alone. */
const WIDEST_SHOWN = 40;
const MOST_COLUMNS_SHOWN = 12;

/** The chip row by row, with what limits each row and the components added so far. */
export function explain(chip: Chip, result: Result, options: ReportOptions): string {
  const task = prose(
    `The ${chip.size} by ${chip.size} chip holds ${counted(chip.fitted, 'component')} and has ` +
      `${counted(chip.openSlots, 'open slot')}; as many as possible are to be filled.`,
    'No row or column may hold more than its share of the final total: that is its cap.',
    hasLists(chip) ? 'A row with a list may hold no more than the listed columns hold together.' : '',
  );
  if (!('plan' in result)) return paragraphs(task, explainWhyNone(chip, result, options));

  const counts = countComponents(chip, result.plan);
  return paragraphs(
    task,
    showsSlots(chip, options)
      ? 'Slots: + added, C there already, . left open, / unusable.'
      : 'The chip is told in counts; --full shows its slots.',
    rowTable(chip, result.plan, counts, options),
    options.full || chip.size <= MOST_COLUMNS_SHOWN ? columnTable(chip, counts) : fullColumns(chip, counts),
    `In all: ${counted(result.value, 'component')} added, which makes ${grouped(counts.total)}.`,
    explainWhyBest(chip, result, counts, options),
  );
}

function showsSlots({ size }: Chip, { full = false }: ReportOptions): boolean {
  return full || size <= WIDEST_SHOWN;
}

function rowTable(chip: Chip, { added }: Additions, counts: Counts, options: ReportOptions): string[] {
  const slots = chip.grid.map((row) => Array.from(row));
  const { row: addedRows, column: addedColumns } = added.columns;
  for (let index = 0; index < addedRows.length; index++) slots[addedRows[index]][addedColumns[index]] = '+';
  const gains = counts.inRow.map((count, row) => count - chip.rows.fitted[row]);
  const listText = (row: number): string => {
    const list = listOf(chip, row);
    if (!list) return 'no list';
    const held = grouped(heldBy(list, counts));
    if (list.length === 0) return `${held} in no columns`;
    const crowded = !options.full && list.length > (chip.size <= MOST_COLUMNS_SHOWN ? 6 : 2);
    if (crowded) return `${held} in ${list.length} columns (see --full)`;
    return `${held} in ${named(
      ['column'],
      list.toSorted((a, b) => a - b),
      options,
    )}`;
  };
  type Column = readonly [heading: string, cell: (row: number) => string | number, shown?: boolean];
  const all: Column[] = [
    ['Row', (row) => row + 1],
    ['Slots', (row) => slots[row].join(''), showsSlots(chip, options)],
    ['Added', (row) => gains[row]],
    ['So far', (row) => gains.slice(0, row + 1).reduce((sum, gain) => sum + gain)],
    ['Holds', (row) => counts.inRow[row]],
    ['Cap', (row) => capOf(chip.rows.shares[row], counts.total)],
    ['Share', (row) => chip.rows.shares[row] / WHOLE],
    ['Its list holds', listText, hasLists(chip)],
  ];
  const columns = all.filter(([, , shown = true]) => shown);
  return planTable(options, {
    headings: columns.map(([heading]) => heading),
    noun: 'rows',
    count: chip.size,
    row: (row) => columns.map(([, cell]) => cell(row)),
  });
}

function columnTable({ size, columns: { shares } }: Chip, { inColumn, total }: Counts): string[] {
  return stepTable({
    headings: ['Column', 'Holds', 'Cap', 'Share'],
    noun: 'columns',
    full: true,
    count: size,
    row: (column) => [column + 1, inColumn[column], capOf(shares[column], total), shares[column] / WHOLE],
  });
}

function fullColumns({ columns: { shares } }: Chip, { inColumn, total }: Counts): string {
  const atCap = [...inColumn.keys()].filter((column) => inColumn[column] === capOf(shares[column], total));
  const summary =
    atCap.length === 0 ? 'Every column is below its cap' : `At their cap: ${named(['column'], atCap, {}, 14)}`;
  return prose(`${summary}.`, 'With --full, each column is told.');
}
