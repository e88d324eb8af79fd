// Schemas for long lists, which read them straight into columns. The schema library sees an item only if it is unusual,
// to accept it or to word its fault.
import * as v from 'valibot';
import { anyInteger, describeQuantity, type Quantity } from '../../text/quantity.js';
import type { Column, Table } from './columns.js';
import { describeIssue, isWithin, list, refuseField, type Schema, tryJson, whole } from './json.js';

/** A field of a record. With `absent` it may be left out, and its column then holds that number. */
export type Field = Quantity & { readonly absent?: number };

type Fields<Name extends string> = Readonly<Record<Name, Field>>;
type Item = Readonly<Record<string, unknown>>;

/** An instance's list of numbers, which must fit in 32 bits. */
export function numberList(quantity: Quantity, count?: Quantity): Schema<Int32Array> {
  return numbersIn((rows) => new Int32Array(rows), quantity, count);
}

/** A solution's list of any whole numbers. */
export function integerList(name: string): Schema<Column> {
  return numbersIn((rows) => new Float64Array(rows), anyInteger(name));
}

/**
 * An instance's list of records, whose numbers must fit in 32 bits. `others` are fields that the caller reads itself.
 * Where many items have them, `othersAreSound` is a quick test that spares those items the schema library.
 */
export function recordList<Name extends string>(
  fields: Fields<Name>,
  count: Quantity,
  others: v.ObjectEntries = {},
  othersAreSound?: (item: Item) => boolean,
): Schema<Table<Name, Int32Array>> {
  const names = Object.keys(othersAreSound ? { ...fields, ...others } : fields);
  return recordsIn((rows) => new Int32Array(rows), fields, {
    item: v.strictObject({ ...entriesOf(fields), ...others }),
    count,
    isUsual: (data) => isRecord(data) && hasOnly(data, names) && (othersAreSound?.(data) ?? true),
  });
}

/** An instance's list of pairs, such as the ends of links. */
export function pairList(end: Quantity, expected: string): Schema<Table<'0' | '1', Int32Array>> {
  return recordsIn(
    (rows) => new Int32Array(rows),
    { 0: end, 1: end },
    {
      item: v.strictTuple([whole(end), whole(end)], expected),
      isUsual: (data) => Array.isArray(data) && data.length === 2,
    },
  );
}

/** A solution's list of records of any whole numbers. `names` says what each field holds; other fields are ignored. */
export function integerRecords<Name extends string>(names: Readonly<Record<Name, string>>): Schema<Table<Name>> {
  const fields = mapFields(names, anyInteger);
  return recordsIn((rows) => new Float64Array(rows), fields, { item: v.object(entriesOf(fields)), isUsual: isRecord });
}

/** An instance's list of items that hold text, given back as written. `isUsual` may pass only what `item` would. */
export function itemList<Data>(
  item: Schema<Data>,
  count: Quantity,
  isUsual: (data: Item) => boolean,
): Schema<readonly Data[]> {
  return longList(item, count, (items) => {
    const fault = items.findIndex((data) => !(isRecord(data) && isUsual(data)) && !tryJson(item, data).success);
    return fault < 0 ? (items as readonly Data[]) : fault;
  });
}

/** Refuses the first number outside a range that only the instance sets, such as an index past a count. */
export function requireAllWithin(column: Column, quantity: Quantity, fieldOf: (row: number) => string): void {
  const { min, max } = quantity;
  for (let row = 0; row < column.length; row++) {
    if (column[row] >= min && column[row] <= max) continue;
    refuseField(fieldOf(row), `expected ${describeQuantity(quantity)}, found ${column[row]}`);
  }
}

function numbersIn<Cells extends Column>(
  allocate: (rows: number) => Cells,
  quantity: Quantity,
  count?: Quantity,
): Schema<Cells> {
  return longList(whole(quantity), count, (items) => {
    const column = allocate(items.length);
    for (let row = 0; row < items.length; row++) {
      const data = items[row];
      if (!isWithin(quantity, data)) return row;
      column[row] = data;
    }
    return column;
  });
}

interface RecordShape {
  readonly item: Schema<unknown>;
  readonly count?: Quantity;
  /** Whether only its numbers are left to check. */
  isUsual(data: unknown): boolean;
}

function recordsIn<Name extends string, Cells extends Column>(
  allocate: (rows: number) => Cells,
  fields: Fields<Name>,
  shape: RecordShape,
): Schema<Table<Name, Cells>> {
  return longList(shape.item, shape.count, (items) => {
    // Each pass stops at the earliest fault so far, so the first one in the list is the one reported.
    let rows = 0;
    while (rows < items.length && (shape.isUsual(items[rows]) || tryJson(shape.item, items[rows]).success)) rows++;
    const columns = mapFields(fields, (field, name) => {
      const column = allocate(items.length);
      rows = fillColumn(column, items as readonly Item[], name, field, rows);
      return column;
    });
    return rows < items.length ? rows : { columns };
  });
}

/** Gives how many of the first `rows` items were fit to read. */
function fillColumn(column: Column, items: readonly Item[], name: string, field: Field, rows: number): number {
  for (let row = 0; row < rows; row++) {
    const data = items[row][name];
    if (isWithin(field, data)) column[row] = data;
    else if (data === undefined && field.absent !== undefined) column[row] = field.absent;
    else return row;
  }
  return rows;
}

/** `read` gives the list's columns, or the index of its first faulty item. */
function longList<Columns extends object>(
  item: Schema<unknown>,
  count: Quantity | undefined,
  read: (items: readonly unknown[]) => Columns | number,
): Schema<Columns> {
  const listOf = (each: Schema<unknown>): Schema<unknown> => (count ? list(each, count) : v.array(each));
  return v.pipe(
    // The build publishes `described` in this one's place.
    Object.assign(v.unknown(), { described: listOf(item) }),
    v.rawTransform<unknown, Columns>(({ dataset: { value }, addIssue, NEVER }) => {
      const refuse = (faulted: Schema<unknown>, data: unknown, steps: v.IssuePathItem[]): never => {
        for (const issue of tryJson(faulted, data).issues ?? []) {
          const { path, message } = describeIssue(faulted, issue);
          const [first, ...rest] = [...steps, ...path];
          addIssue({ message, path: first && [first, ...rest] });
        }
        return NEVER;
      };
      if (!Array.isArray(value) || (count && !isWithin(count, value.length)))
        return refuse(listOf(v.unknown()), value, []);
      const key = read(value);
      if (typeof key !== 'number') return key;
      return refuse(item, value[key], [{ type: 'array', origin: 'value', input: value, key, value: value[key] }]);
    }),
  );
}

function entriesOf(fields: Fields<string>): v.ObjectEntries {
  return mapFields(fields, (field) => (field.absent === undefined ? whole(field) : v.optional(whole(field))));
}

function mapFields<Name extends string, From, To>(
  fields: Readonly<Record<Name, From>>,
  convert: (field: From, name: Name) => To,
): Record<Name, To> {
  const names = Object.keys(fields) as Name[];
  return Object.fromEntries(names.map((name) => [name, convert(fields[name], name)])) as Record<Name, To>;
}

function isRecord(data: unknown): data is Item {
  return typeof data === 'object' && data !== null && !Array.isArray(data);
}

export function hasOnly(item: Item, names: readonly string[]): boolean {
  let place = 0;
  // Fields nearly always come in our own order.
  for (const name in item) if (name !== names[place++] && !names.includes(name)) return false;
  return true;
}
