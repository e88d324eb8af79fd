import * as v from 'valibot';
import { InputError } from '../../text/input-error.js';
import { fieldName } from '../../text/json-syntax.js';
import { quoted } from '../../text/printable.js';
import { anyInteger, describeQuantity, type Quantity } from '../../text/quantity.js';
import { describeFieldFault, type WordedIssue } from './json-fields.js';
import type { Submitted } from './solution.js';

export type Schema<Data> = v.GenericSchema<unknown, Data>;

export function isWithin({ min, max }: Quantity, data: unknown): data is number {
  return typeof data === 'number' && Number.isInteger(data) && data >= min && data <= max;
}

/** A whole number within the range that `solve` takes. */
export function whole(quantity: Quantity): v.GenericSchema<number> {
  const schema = v.custom<number>((data) => isWithin(quantity, data), describeQuantity(quantity));
  // The build publishes `jsonSchema` in this one's place.
  return Object.assign(schema, { jsonSchema: { type: 'integer', minimum: quantity.min, maximum: quantity.max } });
}

/** Any whole number that a double holds exactly. Plans use it, so that a range is a rule with a name, not a shape. */
export function integer(name: string): v.GenericSchema<number> {
  return whole(anyInteger(name));
}

/** A list whose length is `count`. */
export function list<Item>(item: Schema<Item>, count: Quantity): Schema<Item[]> {
  const expected = describeQuantity(count);
  return v.pipe(v.array(item), v.minLength(count.min, expected), v.maxLength(count.max, expected));
}

/** The field by which editors find a file's JSON Schema; every instance may carry it. */
export const schemaField = { $schema: v.optional(v.string()) };

/** Checks data against a schema, or throws an `InputError` that names the field and the value. */
export function readJson<Data>(schema: Schema<Data>, data: unknown, root = ''): Data {
  const result = tryJson(schema, data);
  if (result.success) return result.output;
  const { path, message } = describeIssue(schema, result.issues[0]);
  const field = fieldName([...(root ? [root] : []), ...path.map(({ key }) => key)]);
  throw new InputError(message, field ? { field } : {});
}

export function tryJson<Data>(schema: Schema<Data>, data: unknown): v.SafeParseResult<Schema<Data>> {
  return v.safeParse(schema, data, { abortEarly: true, message: defaultExpectation });
}

/** What is wrong, and where. */
export function describeIssue(schema: Schema<unknown>, issue: v.BaseIssue<unknown>): WordedIssue {
  const { path = [], message } = issue;
  // A list that is read into columns has worded its own failure.
  if (issue.type === 'raw_transform') return { path, message };
  const found = issue.type.endsWith('length') ? issue.received : describeData(issue.input);
  return describeFieldFault(schema, path) ?? { path, message: `expected ${message}, found ${found}` };
}

/** Refuses a field for a reason that no schema states, such as an index past a count. */
export function refuseField(field: string, reason: string): never {
  throw new InputError(reason, { field });
}

/** The parts of a solution that differ between problems. */
export interface SolutionShape<Value, Plan> {
  readonly value: Schema<Value>;
  readonly plan: Schema<Plan>;
  readonly optimalProof?: Schema<unknown>;
  readonly infeasibleProof?: Schema<unknown>;
}

/** Fields that it does not know are ignored, so that a solution stored by a later release still opens. */
export function solutionSchema<Value, Plan>(shape: SolutionShape<Value, Plan>): Schema<Submitted<Value, Plan>> {
  const bound = v.optional(integer('a bound'));
  return v.variant('status', [
    v.object({
      status: v.picklist(['optimal', 'feasible']),
      value: shape.value,
      plan: shape.plan,
      bound,
      proof: v.optional(shape.optimalProof ?? v.unknown()),
    }),
    v.object({ status: v.literal('unknown'), bound }),
    v.object({
      status: v.literal('infeasible'),
      reason: v.optional(v.string()),
      proof: v.optional(shape.infeasibleProof ?? v.unknown()),
    }),
  ]);
}

function defaultExpectation(issue: v.BaseIssue<unknown>): string {
  const words: Record<string, string> = { Array: 'a list', Object: 'an object', string: 'text', number: 'a number' };
  return words[issue.expected ?? ''] ?? issue.expected ?? 'another value';
}

function describeData(data: unknown): string {
  if (typeof data === 'string')
    return /^-?[\d.]+$/.test(data) ? `${quoted(data)}, which its quotes make text` : quoted(data);
  if (Array.isArray(data)) return 'a list';
  if (typeof data === 'number' || typeof data === 'boolean' || data === null) return String(data);
  if (typeof data === 'bigint') return `${data}n`;
  return data === undefined ? 'nothing' : 'an object';
}
