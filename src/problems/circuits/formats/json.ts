import * as v from 'valibot';
import { quoted } from '../../../text/printable.js';
import { describeQuantity } from '../../../text/quantity.js';
import { toNumbers } from '../../common/columns.js';
import { integer, list, readJson, refuseField, type SolutionShape, schemaField } from '../../common/json.js';
import { integerRecords, numberList } from '../../common/json-lists.js';
import { EMPTY_LIST_READINGS, listedColumn, listLength, SHARE, SIZE, WHOLE } from '../limits.js';
import { type Additions, type Chip, chipOf, type Lines, thousandths } from '../model.js';
import type { Instance } from '../types.js';
import { describeRow, isRow } from './text.js';

const sharesSchema = list(v.pipe(v.number(SHARE), v.minValue(0, SHARE), v.maxValue(1, SHARE)), SIZE);

export const instanceSchema = v.strictObject({
  ...schemaField,
  grid: list(v.string(), SIZE),
  lists: list(numberList(listedColumn(SIZE.max, 0), listLength(SIZE.max)), SIZE),
  rowShares: sharesSchema,
  columnShares: sharesSchema,
  emptyList: v.optional(v.picklist(EMPTY_LIST_READINGS, '"none" or "zero"')),
});

export const solutionShape: SolutionShape<number, Additions> = {
  value: integer('the number of added components'),
  plan: v.object({ added: integerRecords({ row: 'a row', column: 'a column' }) }),
};

export function toModel(data: unknown): Chip {
  const instance = readJson(instanceSchema, data);
  const size = instance.grid.length;
  instance.grid.forEach((row, index) => {
    if (!isRow(row, size)) refuseField(`grid[${index}]`, `expected ${describeRow(size)}, found ${quoted(row)}`);
  });
  for (const field of ['lists', 'rowShares', 'columnShares'] as const) {
    const { length } = instance[field];
    if (length !== size) refuseField(field, `expected as many entries as the grid has rows (${size}), found ${length}`);
  }
  const lists = instance.lists.map(toNumbers);
  for (const [row, columns] of lists.entries()) checkList(columns, `lists[${row}]`, size);
  const rowShares = readShares(instance.rowShares, 'rowShares');
  const columnShares = readShares(instance.columnShares, 'columnShares');
  return { ...chipOf(instance.grid, lists, rowShares, columnShares), emptyList: instance.emptyList };
}

export function toInstance({ grid, lists, rows, columns, emptyList }: Chip): Instance {
  const decimals = ({ shares }: Lines): number[] => toNumbers(shares).map((share) => share / WHOLE);
  return {
    grid: [...grid],
    lists: lists.map((listed) => [...listed]),
    rowShares: decimals(rows),
    columnShares: decimals(columns),
    ...(emptyList && { emptyList }),
  };
}

function checkList(columns: readonly number[], field: string, size: number): void {
  columns.forEach((column, index) => {
    if (column < size && columns.indexOf(column) === index) return;
    const expected = column < size ? 'a column that is not yet in this list' : describeQuantity(listedColumn(size, 0));
    refuseField(`${field}[${index}]`, `expected ${expected}, found ${column}`);
  });
}

/** A decimal of three places is read as the nearest double, and so is its count of thousandths divided by 1000. */
function readShares(shares: readonly number[], field: string): number[] {
  return shares.map((share, index) => {
    if (thousandths(share) / WHOLE !== share) refuseField(`${field}[${index}]`, `expected ${SHARE}, found ${share}`);
    return thousandths(share);
  });
}
