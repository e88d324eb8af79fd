import { type Input, toText } from '../../../text/decode.js';
import { InputError } from '../../../text/input-error.js';
import { anyInteger } from '../../../text/quantity.js';
import type { Scanner } from '../../../text/scanner.js';
import { counted } from '../../../text/wording.js';
import type { Claim } from '../../common/answers.js';
import type { Column } from '../../common/columns.js';
import type { Facility } from '../model.js';

export function readClaim(scanner: Scanner, { starts }: Facility): Claim<Column> {
  const [value] = scanner.wideColumns(starts.length, [anyInteger("a query's total time")]);
  return { says: 'value', value, replayed: false };
}

export function blameLines(output: Input, { starts: { length } }: Facility): void {
  const text = toText(output);
  const totals = text.match(/\S+/g)?.length ?? 0;
  if (totals === length || !/^[\d\s-]*$/.test(text)) return;
  throw new InputError(`it has ${counted(totals, 'total')} for ${counted(length, 'query', 'queries')}`);
}

/** Only a sample of a large plan is replayed, so a lower total is no evidence of a better plan. */
export function compare(one: Column, other: Column): number {
  return one.length === other.length && differingQueries(one, other).length === 0 ? 0 : -1;
}

export function describe(totals: Column): string {
  return totals.length === 1 ? counted(totals[0], 'minute') : `the totals of ${totals.length} queries`;
}

export function difference(claimed: Column, best: Column): string {
  const queries = differingQueries(claimed, best);
  const [query, later] = [queries[0], queries.length - 1];
  const more = later === 0 ? '' : ` (${counted(later, 'later query differs', 'later queries differ')} too)`;
  return `query ${query + 1}: the answer is ${claimed[query]}, but the optimum is ${best[query]}${more}`;
}

function differingQueries(one: Column, other: Column): number[] {
  const queries: number[] = [];
  for (let query = 0; query < one.length; query++) if (one[query] !== other[query]) queries.push(query);
  return queries;
}
