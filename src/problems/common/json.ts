import * as v from 'valibot';
import { InputError } from '../../text/input-error.js';
import { printable, quoted } from '../../text/printable.js';
import { anyInteger, describeQuantity, type Quantity } from '../../text/quantity.js';

export type Schema<Data> = v.GenericSchema<unknown, Data>;

/** A whole number within the range that `solve` takes. */
export function whole(quantity: Quantity): v.GenericSchema<number> {
  const { min, max } = quantity;
  // One check, where a pipe of four would take most of the time on a large instance. The build reads `jsonSchema`.
  const fits = (data: unknown): boolean =>
    typeof data === 'number' && Number.isInteger(data) && data >= min && data <= max;
  const jsonSchema = { type: 'integer', minimum: min, maximum: max };
  return Object.assign(v.custom<number>(fits, describeQuantity(quantity)), { jsonSchema });
}

/** Any whole number that a double holds exactly. Plans use it, so that a range is a rule with a name, not a shape. */
export function integer(name: string): v.GenericSchema<number> {
  return whole(anyInteger(name));
}

/** A list whose length is `count`. */
export function list<Item>(item: v.GenericSchema<Item>, count: Quantity): v.GenericSchema<Item[]> {
  const expected = describeQuantity(count);
  return v.pipe(v.array(item), v.minLength(count.min, expected), v.maxLength(count.max, expected));
}

/** The field by which editors find a file's JSON Schema; every instance may carry it. */
export const schemaField = { $schema: v.optional(v.string()) };

/** Checks data against a schema, or throws an `InputError` that names the field and the value. */
export function readJson<Data>(schema: Schema<Data>, data: unknown, root = ''): Data {
  const result = v.safeParse(schema, data, { abortEarly: true, message: defaultExpectation });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const steps = (issue.path ?? []).map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
  const field = printable(`${root}${steps.join('')}`.replace(/^\./, ''));
  if (issue.path?.at(-1)?.origin === 'key') {
    throw new InputError(issue.expected === 'never' ? 'no such field is known' : 'this field is missing', { field });
  }
  const found = issue.type.endsWith('length') ? issue.received : describeData(issue.input);
  throw new InputError(`expected ${issue.message}, found ${found}`, field ? { field } : {});
}

/** Refuses a field for a reason that no schema states, such as an index past a count. */
export function refuseField(field: string, reason: string): never {
  throw new InputError(reason, { field });
}

function defaultExpectation(issue: v.BaseIssue<unknown>): string {
  const words: Record<string, string> = { Array: 'a list', Object: 'an object', string: 'text', number: 'a number' };
  return words[issue.expected ?? ''] ?? issue.expected ?? 'another value';
}

function describeData(data: unknown): string {
  if (typeof data === 'string') return quoted(data);
  if (Array.isArray(data)) return 'a list';
  if (typeof data === 'number' || typeof data === 'boolean' || data === null) return String(data);
  if (typeof data === 'bigint') return `${data}n`;
  return data === undefined ? 'nothing' : 'an object';
}
