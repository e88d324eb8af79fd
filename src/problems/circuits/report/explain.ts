import { counted, listed } from '../../../text/wording.js';
import { howFarProved, paragraphs, stepTable } from '../../common/narration.js';
import { requireVerified } from '../../common/verification.js';
import { toModel } from '../formats/json.js';
import { WHOLE } from '../limits.js';
import { type Chip, capOf } from '../model.js';
import { heldBy, nameColumns, type Tally, tallyOf } from '../tally.js';
import type { Instance, Slot, Solution } from '../types.js';
import { verify } from '../verifier.js';

/** A wider chip is told in counts alone. */
const WIDEST_SHOWN = 40;
const MOST_COLUMNS_SHOWN = 12;

/** The chip row by row, with what limits each row and the components added so far. */
export function explain(instance: Instance, solution: Solution): string {
  requireVerified(verify(instance, solution));
  const chip = toModel(instance);
  const task = [
    `The ${chip.size} by ${chip.size} chip holds ${counted(chip.fitted, 'component')} and has ` +
      `${counted(chip.openSlots, 'open slot')}; as many as possible are to be filled.`,
    'No row or column may hold more than its share of the final total: that is its cap.',
    chip.lists.some(Boolean) ? 'A row with a list may hold no more than the listed columns hold together.' : '',
  ].filter((sentence) => sentence !== '');
  if (!('plan' in solution)) return paragraphs(task, folded(howFarProved(solution)));

  const tally = tallyOf(chip, solution.plan.added);
  return paragraphs(
    task,
    chip.size <= WIDEST_SHOWN ? 'Slots: + added, C there already, . left open, / unusable.' : '',
    rowTable(chip, solution.plan.added, tally),
    chip.size <= MOST_COLUMNS_SHOWN ? columnTable(chip, tally) : fullColumns(chip, tally),
    `In all: ${counted(solution.value, 'component')} added, which makes ${tally.total}. ${howFarProved(solution)}`,
  );
}

/** A long sentence, broken at spaces into lines that fit a terminal. */
function folded(sentence: string): string {
  return sentence.replace(/(.{1,100})(?: |$)/g, '$1\n').trimEnd();
}

function rowTable(chip: Chip, added: readonly Slot[], tally: Tally): string[] {
  const slots = chip.grid.map((row) => Array.from(row));
  for (const { row, column } of added) slots[row][column] = '+';
  const gains = tally.inRow.map((count, row) => count - chip.rows.fitted[row]);
  const listText = (row: number): string => {
    const list = chip.lists[row];
    if (!list) return 'no list';
    const crowded = list.length > (chip.size <= MOST_COLUMNS_SHOWN ? 6 : 2);
    return `${heldBy(list, tally)} in ${crowded ? `${list.length} columns` : nameColumns(list)}`;
  };
  type Column = readonly [heading: string, cell: (row: number) => string | number, shown?: boolean];
  const all: Column[] = [
    ['Row', (row) => row + 1],
    ['Slots', (row) => slots[row].join(''), chip.size <= WIDEST_SHOWN],
    ['Added', (row) => gains[row]],
    ['So far', (row) => gains.slice(0, row + 1).reduce((sum, gain) => sum + gain)],
    ['Holds', (row) => tally.inRow[row]],
    ['Cap', (row) => capOf(chip.rows.shares[row], tally.total)],
    ['Share', (row) => chip.rows.shares[row] / WHOLE],
    ['Its list holds', listText, chip.lists.some(Boolean)],
  ];
  const columns = all.filter(([, , shown = true]) => shown);
  return stepTable({
    headings: columns.map(([heading]) => heading),
    noun: 'rows',
    count: chip.size,
    row: (row) => columns.map(([, cell]) => cell(row)),
  });
}

function columnTable({ size, columns: { shares } }: Chip, { inColumn, total }: Tally): string[] {
  return stepTable({
    headings: ['Column', 'Holds', 'Cap', 'Share'],
    noun: 'columns',
    count: size,
    row: (column) => [column + 1, inColumn[column], capOf(shares[column], total), shares[column] / WHOLE],
  });
}

function fullColumns({ columns: { shares } }: Chip, { inColumn, total }: Tally): string {
  const full = inColumn.flatMap((count, column) => (count === capOf(shares[column], total) ? column + 1 : []));
  return full.length === 0 ? 'Every column is below its cap.' : `Columns at their cap: ${listed(full, 14)}.`;
}
