import * as v from 'valibot';
import { quoted } from '../../../text/printable.js';
import { describeQuantity } from '../../../text/quantity.js';
import type { SolutionShape } from '../../common/json.js';
import { integer, list, readJson, refuseField, schemaField, whole } from '../../common/json.js';
import { EMPTY_LIST_READINGS, listedColumn, listLength, SHARE, SIZE, WHOLE } from '../limits.js';
import { type Chip, chipOf, thousandths } from '../model.js';
import { describeRow, isRow } from './text.js';
import type { Instance, Plan } from '../types.js';

const sharesSchema = list(v.pipe(v.number(SHARE), v.minValue(0, SHARE), v.maxValue(1, SHARE)), SIZE);

export const instanceSchema: v.GenericSchema<Instance> = v.strictObject({
  ...schemaField,
  grid: list(v.string(), SIZE),
  lists: list(list(whole(listedColumn(SIZE.max, 0)), listLength(SIZE.max)), SIZE),
  rowShares: sharesSchema,
  columnShares: sharesSchema,
  emptyList: v.optional(v.picklist(EMPTY_LIST_READINGS, '"none" or "zero"')),
});

export const solutionShape: SolutionShape<number, Plan> = {
  value: integer('the number of added components'),
  plan: v.object({ added: v.array(v.object({ row: integer('a row'), column: integer('a column') })) }),
};

export function fromJson(data: unknown): Instance {
  const instance = readJson(instanceSchema, data);
  const size = instance.grid.length;
  instance.grid.forEach((row, index) => {
    if (!isRow(row, size)) refuseField(`grid[${index}]`, `expected ${describeRow(size)}, found ${quoted(row)}`);
  });
  for (const field of ['lists', 'rowShares', 'columnShares'] as const) {
    const { length } = instance[field];
    if (length !== size) refuseField(field, `expected as many entries as the grid has rows (${size}), found ${length}`);
  }
  for (const [row, columns] of instance.lists.entries()) checkList(columns, `lists[${row}]`, size);
  checkShares(instance.rowShares, 'rowShares');
  checkShares(instance.columnShares, 'columnShares');
  return instance;
}

/** Checks an instance in full, and converts it. */
export function toModel(data: Instance): Chip {
  return chipOf(fromJson(data));
}

function checkList(columns: readonly number[], field: string, size: number): void {
  columns.forEach((column, index) => {
    if (column < size && columns.indexOf(column) === index) return;
    const expected = column < size ? 'a column that is not yet in this list' : describeQuantity(listedColumn(size, 0));
    refuseField(`${field}[${index}]`, `expected ${expected}, found ${column}`);
  });
}

/** A decimal of three places is read as the nearest double, and so is its count of thousandths divided by 1000. */
function checkShares(shares: readonly number[], field: string): void {
  shares.forEach((share, index) => {
    if (thousandths(share) / WHOLE !== share) refuseField(`${field}[${index}]`, `expected ${SHARE}, found ${share}`);
  });
}
