import * as v from 'valibot';
import { quantity } from '../../../text/quantity.js';
import { type Column, toNumbers, toRecords } from '../../common/columns.js';
import { readJson, refuseField, type SolutionShape, schemaField, whole } from '../../common/json.js';
import { integerList, integerRecords, numberList, recordList } from '../../common/json-lists.js';
import { CAP, EMPLOYEES, FIRST_EMPLOYEE, LAST_EMPLOYEE, MAX_TIME, MIN_TIME, QUERIES, TIME } from '../limits.js';
import type { Facility, Relays } from '../model.js';
import type { FullInstance, Query } from '../types.js';

/** Stands for a bound that was left out, until the number of employees is known. */
const WHOLE_STAFF = -1;
const INDEX = { min: 0, max: EMPLOYEES.max - 1 };

export const instanceSchema = v.strictObject({
  ...schemaField,
  times: numberList(TIME, EMPLOYEES),
  queries: recordList(
    {
      firstEmployee: { ...FIRST_EMPLOYEE, ...INDEX, absent: 0 },
      lastEmployee: { ...LAST_EMPLOYEE, ...INDEX, absent: WHOLE_STAFF },
      minTime: { ...MIN_TIME, absent: TIME.min },
      maxTime: { ...MAX_TIME, absent: TIME.max },
      cap: { ...CAP, absent: WHOLE_STAFF },
    },
    QUERIES,
  ),
});

export const solutionShape: SolutionShape<Column, Relays> = {
  value: integerList('a total time'),
  plan: v.object({ relays: integerRecords({ selected: 'a number of employees', pairs: 'a number of pairs' }) }),
};

export function toModel(data: unknown): Facility {
  const { times, queries } = readJson(instanceSchema, data);
  const {
    firstEmployee: starts,
    lastEmployee: ends,
    minTime: minTimes,
    maxTime: maxTimes,
    cap: caps,
  } = queries.columns;
  const last = times.length - 1;
  for (let query = 0; query < starts.length; query++) {
    const first = starts[query];
    const end = ends[query] === WHOLE_STAFF ? last : ends[query];
    if (first > last) refuse(query, 'firstEmployee', `an employee from 0 to ${last}`, first);
    if (end < first || end > last) refuse(query, 'lastEmployee', `an employee from ${first} to ${last}`, end);
    if (maxTimes[query] < minTimes[query]) {
      refuse(query, 'maxTime', `a time of at least ${minTimes[query]}`, maxTimes[query]);
    }
    ends[query] = end + 1;
    if (caps[query] === WHOLE_STAFF) caps[query] = times.length;
  }
  return { times, starts, ends, minTimes, maxTimes, caps };
}

function refuse(query: number, field: keyof Query, expected: string, found: number): never {
  return refuseField(`queries[${query}].${field}`, `expected ${expected}, found ${found}`);
}

export function toInstance({ times, starts, ends, minTimes, maxTimes, caps }: Facility): FullInstance {
  const queries = toRecords({
    firstEmployee: starts,
    lastEmployee: ends,
    minTime: minTimes,
    maxTime: maxTimes,
    cap: caps,
  });
  for (let query = 0; query < queries.length; query++) queries[query].lastEmployee--;
  return { times: toNumbers(times), queries };
}

/** Refuses anything but the index of one of the queries. */
export function requireQuery({ starts }: Facility, query: unknown): void {
  readJson(whole(quantity("a query's index", { contest: [0, starts.length - 1] })), query, 'query');
}
