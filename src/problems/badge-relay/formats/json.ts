import * as v from 'valibot';
import type { SolutionShape } from '../../common/json.js';
import { integer, list, readJson, refuseField, schemaField, whole } from '../../common/json.js';
import { CAP, EMPLOYEES, FIRST_EMPLOYEE, LAST_EMPLOYEE, MAX_TIME, MIN_TIME, QUERIES, TIME } from '../limits.js';
import type { Facility } from '../model.js';
import type { Instance, Plan, Query } from '../types.js';

const [firstIndex, lastIndex] = [FIRST_EMPLOYEE, LAST_EMPLOYEE].map((end) =>
  whole({ ...end, min: end.min - 1, max: end.max - 1 }),
);

const querySchema = v.strictObject({
  firstEmployee: v.optional(firstIndex),
  lastEmployee: v.optional(lastIndex),
  minTime: v.optional(whole(MIN_TIME)),
  maxTime: v.optional(whole(MAX_TIME)),
  cap: v.optional(whole(CAP)),
});

export const instanceSchema: v.GenericSchema<Instance> = v.strictObject({
  ...schemaField,
  times: list(whole(TIME), EMPLOYEES),
  queries: list(querySchema, QUERIES),
});

export const solutionShape: SolutionShape<number[], Plan> = {
  value: v.array(integer('a total time')),
  plan: v.object({
    relays: v.array(v.object({ selected: integer('a number of employees'), pairs: integer('a number of pairs') })),
  }),
};

/** A query with the bounds that it leaves out. */
export function inFull(query: Query, employees: number): Required<Query> {
  const { firstEmployee = 0, lastEmployee = employees - 1, minTime = TIME.min, maxTime = TIME.max } = query;
  return { firstEmployee, lastEmployee, minTime, maxTime, cap: query.cap ?? employees };
}

/** Checks an instance in full. */
export function fromJson(data: unknown): Instance {
  const instance = readJson(instanceSchema, data);
  const last = instance.times.length - 1;
  instance.queries.forEach((query, index) => {
    const { firstEmployee, lastEmployee, minTime, maxTime } = inFull(query, last + 1);
    const refuse = (field: keyof Query, expected: string): never =>
      refuseField(`queries[${index}].${field}`, `expected ${expected}, found ${query[field]}`);
    if (firstEmployee > last) refuse('firstEmployee', `an employee from 0 to ${last}`);
    if (lastEmployee < firstEmployee || lastEmployee > last) {
      refuse('lastEmployee', `an employee from ${firstEmployee} to ${last}`);
    }
    if (maxTime < minTime) refuse('maxTime', `a time of at least ${minTime}`);
  });
  return instance;
}

export function toModel(data: Instance): Facility {
  const { times, queries } = fromJson(data);
  const full = queries.map((query) => inFull(query, times.length));
  const column = (read: (query: Required<Query>) => number): Int32Array => new Int32Array(full.map(read));
  return {
    times: new Int32Array(times),
    starts: column(({ firstEmployee }) => firstEmployee),
    ends: column(({ lastEmployee }) => lastEmployee + 1),
    minTimes: column(({ minTime }) => minTime),
    maxTimes: column(({ maxTime }) => maxTime),
    caps: column(({ cap }) => cap),
  };
}

export function toInstance({ times, starts, ends, minTimes, maxTimes, caps }: Facility): Instance {
  const queries = Array.from(starts, (firstEmployee, query) => ({
    firstEmployee,
    lastEmployee: ends[query] - 1,
    minTime: minTimes[query],
    maxTime: maxTimes[query],
    cap: caps[query],
  }));
  return { times: Array.from(times), queries };
}
