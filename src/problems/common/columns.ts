// Long lists stay in typed arrays from the solver to the output. Only the library's edge makes objects of them.
import { ByteWriter } from '../../text/byte-writer.js';

/** A list of whole numbers. */
export type Column = Int32Array | Float64Array;

/** A list of records of whole numbers: a column for each field, in the order in which JSON gives the fields. */
export interface Table<Field extends string, Cells extends Column = Column> {
  readonly columns: Readonly<Record<Field, Cells>>;
}

/** The public form of data that holds columns and tables. */
export type Plain<Data> = Data extends Column
  ? number[]
  : Data extends Table<infer Field>
    ? Record<Field, number>[]
    : Data extends object
      ? { -readonly [Key in keyof Data]: Plain<Data[Key]> }
      : Data;

export function toPlain<Data>(data: Data): Plain<Data> {
  return plainOf(data) as Plain<Data>;
}

function plainOf(data: unknown): unknown {
  if (isColumn(data)) return toNumbers(data);
  if (Array.isArray(data)) return isColumn(data[0]) ? data.map(plainOf) : data;
  if (typeof data !== 'object' || data === null) return data;
  if (isTable(data)) return toRecords(data.columns);
  return Object.fromEntries(Object.entries(data).map(([key, part]) => [key, plainOf(part)]));
}

/** A column as a list. `Array.from` would go through an iterator, at several times the cost. */
export function toNumbers(column: Column): number[] {
  const numbers = Array<number>(column.length);
  for (let row = 0; row < column.length; row++) numbers[row] = column[row];
  return numbers;
}

export function toRecords<Field extends string>(columns: Readonly<Record<Field, Column>>): Record<Field, number>[] {
  const fields = Object.keys(columns) as Field[];
  // A copy of a parsed object has room for exactly its fields, and all copies share one shape.
  const blank = JSON.parse(`{${fields.map((field) => `"${field}":0`).join(',')}}`) as Record<Field, number>;
  const records = Array<Record<Field, number>>(columns[fields[0]].length);
  for (let row = 0; row < records.length; row++) records[row] = { ...blank };
  for (const field of fields) fillField(records, field, columns[field]);
  return records;
}

function fillField<Field extends string>(records: Record<Field, number>[], field: Field, column: Column): void {
  for (let row = 0; row < records.length; row++) {
    const value = column[row];
    // A small number is stored in the record itself only if V8 sees it as an integer.
    records[row][field] = (value | 0) === value ? value | 0 : value;
  }
}

/** Writes the JSON array of some results' public forms, one on each line. */
export function writeJson(results: readonly unknown[], emit: (chunk: Uint8Array<ArrayBuffer>) => void): void {
  const writer = new ByteWriter(emit);
  writer.ascii('[\n');
  for (const [index, result] of results.entries()) {
    if (index > 0) writer.ascii(',\n');
    writeData(result, writer);
  }
  writer.ascii('\n]\n');
  writer.flush();
}

function writeData(data: unknown, writer: ByteWriter): void {
  if (isColumn(data)) {
    writer.ascii('[');
    writer.integers(data, ',');
    writer.ascii(']');
  } else if (Array.isArray(data) && isColumn(data[0])) {
    for (const [index, column] of data.entries()) {
      writer.ascii(index === 0 ? '[' : ',');
      writeData(column, writer);
    }
    writer.ascii(']');
  } else if (typeof data !== 'object' || data === null || Array.isArray(data)) writer.text(JSON.stringify(data));
  else if (isTable(data)) writeRecords(data, writer);
  else writeFields(data, writer);
}

function writeFields(data: object, writer: ByteWriter): void {
  const given = Object.entries(data).filter(([, part]) => part !== undefined);
  writer.ascii('{');
  for (const [index, [key, part]] of given.entries()) {
    writer.ascii(`${index > 0 ? ',' : ''}"${key}":`);
    writeData(part, writer);
  }
  writer.ascii('}');
}

function writeRecords(table: Table<string>, writer: ByteWriter): void {
  const columns = Object.values(table.columns);
  const leads = Object.keys(table.columns).map((field, index) => `${index === 0 ? '{' : ','}"${field}":`);
  writer.ascii('[');
  for (let row = 0; row < columns[0].length; row++) {
    if (row > 0) writer.ascii(',');
    for (let index = 0; index < columns.length; index++) {
      writer.ascii(leads[index]);
      writer.integer(columns[index][row]);
    }
    writer.ascii('}');
  }
  writer.ascii(']');
}

function isColumn(data: unknown): data is Column {
  return data instanceof Int32Array || data instanceof Float64Array;
}

function isTable(data: object): data is Table<string> {
  return 'columns' in data;
}
