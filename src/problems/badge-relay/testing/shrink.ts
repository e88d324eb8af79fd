import { lowerValues, withLowerField, withoutRuns, withSmallerItem } from '../../../structures/shrinking.js';
import { toModel } from '../formats/json.js';
import { TIME } from '../limits.js';
import type { FullInstance, Query } from '../types.js';
import { selection } from '../verifier/crossings.js';

type FullQuery = Required<Query>;

export function* shrink({ times, queries }: FullInstance): Generator<FullInstance> {
  for (const fewer of withoutRuns(queries, 1)) yield { times, queries: fewer };
  const selected = Array.from(selection(toModel({ times, queries: [queries[0]] }), 0).sort());
  if (selected.length > 0 && selected.length < times.length) yield withOnly(selected, times, queries);
  for (const kept of withoutRuns(Array.from(times.keys()), 1)) yield withOnly(kept, times, queries);
  yield* withLowerTimes(times, queries);
  for (const lower of withSmallerItem(times, (time) => lowerValues(time, TIME.contestMin)))
    yield { times: lower, queries };
  for (const lower of withSmallerItem(queries, lowerQueries)) yield { times, queries: lower };
}

/** Renumbers the `kept` employees, which are in listed order, and fits each query to them. */
function withOnly(kept: readonly number[], times: readonly number[], queries: readonly FullQuery[]): FullInstance {
  const keptBefore = new Int32Array(times.length + 1);
  for (const employee of kept) keptBefore[employee + 1] = 1;
  for (let employee = 0; employee < times.length; employee++) keptBefore[employee + 1] += keptBefore[employee];
  const fitted = queries.map((query) => {
    const firstEmployee = Math.min(keptBefore[query.firstEmployee], kept.length - 1);
    const lastEmployee = Math.max(keptBefore[query.lastEmployee + 1] - 1, firstEmployee);
    return { ...query, firstEmployee, lastEmployee, cap: Math.min(query.cap, kept.length) };
  });
  return { times: kept.map((employee) => times[employee]), queries: fitted };
}

/** All times and bounds lowered together, in ways that keep their order: by rank, by a shift, by a divisor. */
function* withLowerTimes(times: readonly number[], queries: readonly FullQuery[]): Generator<FullInstance> {
  const bounds = queries.flatMap(({ minTime, maxTime }) => [minTime, maxTime]);
  const values = [...new Set([...times, ...bounds])].sort((one, other) => one - other);
  const ranks = new Map(values.map((value, rank) => [value, rank + 1]));
  const quickest = times.reduce((least, time) => Math.min(least, time));
  const lowerings = [
    (time: number): number => ranks.get(time) ?? time,
    (time: number): number => Math.max(1, time - quickest + 1),
    ...[1000, 10, 2].map((divisor) => (time: number) => Math.ceil(time / divisor)),
  ];
  for (const lower of lowerings.filter((lowering) => values.some((value) => lowering(value) < value))) {
    const lowered = queries.map((query) => ({
      ...query,
      minTime: lower(query.minTime),
      maxTime: lower(query.maxTime),
    }));
    yield { times: times.map(lower), queries: lowered };
  }
}

function lowerQueries(query: FullQuery): Iterable<FullQuery> {
  const { firstEmployee, minTime } = query;
  return withLowerField(query, { firstEmployee: 0, lastEmployee: firstEmployee, minTime: 1, maxTime: minTime, cap: 1 });
}
