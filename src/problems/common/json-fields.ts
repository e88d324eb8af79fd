// Words for a field that is unknown or missing. Often it is both: a misspelling.
import { distance } from 'fastest-levenshtein';
import type * as v from 'valibot';
import { quoted } from '../../text/printable.js';
import { listed } from '../../text/wording.js';

export interface WordedIssue {
  readonly path: readonly v.IssuePathItem[];
  readonly message: string;
}

/** The parts by which a schema holds others. */
interface Holder {
  readonly type: string;
  readonly entries?: Readonly<Record<string, Holder>>;
  readonly item?: Holder;
  readonly items?: readonly Holder[];
  readonly wrapped?: Holder;
  readonly options?: readonly Holder[];
}

/** Nothing if the issue at `path` is with a field's value. */
export function describeFieldFault(schema: Holder, path: readonly v.IssuePathItem[]): WordedIssue | undefined {
  const last = path.at(-1);
  if (last?.type !== 'object' || (last.origin === 'value' && last.key in last.input)) return undefined;
  const known = fieldsAt(schema, path.slice(0, -1));
  const fields = listed(known.filter((name) => name !== '$schema'));
  // The schema library takes a list for an object that lacks every field.
  if (Array.isArray(last.input)) {
    return { path: path.slice(0, -1), message: `expected an object with ${fields}, found a list` };
  }
  const isMissing = known.includes(last.key);
  const strangers = isMissing
    ? Object.keys(last.input).filter((key) => key !== '$schema' && !known.includes(key))
    : [last.key];
  for (const key of strangers) {
    const meant = nearest(key, isMissing ? known.filter((name) => !(name in last.input)) : known);
    if (meant === undefined) continue;
    return {
      path: [...path.slice(0, -1), { ...last, key }],
      message: `no such field is known (did you mean "${meant}"?)`,
    };
  }
  if (!isMissing) return { path, message: `no such field is known; expected only ${fields}` };
  const stranger = strangers.length > 0 ? `, and no field ${quoted(strangers[0])} is known` : '';
  return { path, message: `this field is missing${stranger}` };
}

function fieldsAt(schema: Holder, path: readonly v.IssuePathItem[]): string[] {
  let holders = choicesOf(schema);
  for (const { key } of path) {
    holders = holders
      .flatMap(({ entries, item, items }) => entries?.[String(key)] ?? item ?? items?.[Number(key)] ?? [])
      .flatMap(choicesOf);
  }
  return [...new Set(holders.flatMap(({ entries = {} }) => Object.keys(entries)))];
}

function choicesOf(schema: Holder): readonly Holder[] {
  if (schema.wrapped) return choicesOf(schema.wrapped);
  return schema.type === 'variant' && schema.options ? schema.options : [schema];
}

/** Case, spaces and underscores make no difference, and a longer name may have more slips. */
function nearest(typed: string, names: readonly string[]): string | undefined {
  const plainly = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');
  const slips = (name: string): number => distance(plainly(typed.slice(0, 100)), plainly(name));
  const near = names.filter((name) => slips(name) <= Math.min(name.length / 2, Math.max(2, name.length / 3)));
  return near.toSorted((one, other) => slips(one) - slips(other)).at(0);
}
