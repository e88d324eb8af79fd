import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toModel } from '../../../src/problems/badge-relay/formats/json.js';
import {
  type Crossing,
  crossings as crossingsOf,
  explain,
  solve,
  verify,
} from '../../../src/problems/badge-relay/index.js';
import { problem } from '../../../src/problems/badge-relay/problem.js';
import { minutesOf } from '../../../src/problems/badge-relay/verifier/corridor.js';
import { selection, spellOut } from '../../../src/problems/badge-relay/verifier/crossings.js';
import { requireRanges } from '../../../src/problems/badge-relay/verifier/ranges.js';
import { checkAnswer } from '../../../src/problems/common/check.js';
import { forAll } from '../../support/property.js';

const instance = { times: [5, 1, 10, 2], queries: [{}] };

function check(value: number[], ...rows: number[][]) {
  const relays = rows.map(([selected, pairs]) => ({ selected, pairs }));
  return verify(instance, { status: 'optimal', value, plan: { relays } });
}

test('accepts the best plan and a slower one', () => {
  expect(check([17], [4, 1])).toEqual({ ok: true, established: 'legal', message: 'legal: replayed 1 of 1 query' });
  expect(check([19], [4, 0]).ok).toBe(true);
});

test.each([
  ['queries', () => check([17])],
  ['queries', () => check([17, 17], [4, 1])],
  ['pairs', () => check([17], [4, 2])],
  ['pairs', () => check([17], [4, -1])],
  ['selected', () => check([8], [3, 0])],
  ['selected', () => check([17], [2 ** 52, 2 ** 50])],
  ['value', () => check([17], [4, 0])],
  ['format', () => check([17.5], [4, 1])],
])('names the broken rule: %s', (rule, run) => {
  expect(run()).toMatchObject({ ok: false, rule });
});

const over = (...employees: number[]): Crossing => ({ employees, to: 'right', minutes: 0 });
const back = (...employees: number[]): Crossing => ({ employees, to: 'left', minutes: 0 });

test.each([
  ['3 people cross at once', [over(0, 1, 2)]],
  ['0 people cross at once', [over(0, 1), back(), over(2)]],
  ['employee 3 goes to the right lab', [over(0, 1), over(2)]],
  ['employee 3 goes to the left lab', [over(0, 1), back(2)]],
  ['employee 4 goes to the right lab', [over(3)]],
  ['employee 1 goes to the right lab', [over(0, 0)]],
  ['employee 3 is left behind', [over(0, 1)]],
])('the corridor refuses: %s', (message, crossings) => {
  const played = { selected: Int32Array.of(0, 1, 2), count: crossings.length, at: (step: number) => crossings[step] };
  expect(() => minutesOf(played, new Int32Array(instance.times))).toThrow(message);
});

test('a large instance is sampled, but every query is held to its count and range', async () => {
  const times = Array.from({ length: 20_000 }, (_, employee) => 1 + employee);
  const large = { times, queries: Array.from({ length: 200 }, (_, query) => ({ lastEmployee: query })) };
  const solution = solve(large);
  const withTotal = (query: number, total: number) => ({ ...solution, value: solution.value.with(query, total) });
  for (const total of [-1, 0, 1, 10 ** 12]) expect(verify(large, withTotal(1, total))).toMatchObject({ rule: 'value' });
  const relays = solution.plan.relays.with(1, { selected: 10 ** 9, pairs: 5 });
  expect(verify(large, { ...solution, plan: { relays } })).toMatchObject({ rule: 'selected' });

  const forged = withTotal(102, solution.value[102] + 1);
  expect(verify(large, forged)).toMatchObject({ ok: true, message: expect.stringContaining('replayed 50 of 200') });
  for (const answer of [JSON.stringify(forged), forged.value.join('\n')]) {
    expect((await checkAnswer(problem, [toModel(large)], answer)).verdict).toMatchObject({
      outcome: 'wrong',
      message: expect.stringContaining(`query 103: the answer is ${forged.value[102]}, but the optimum is`),
    });
  }
});

test('the range of a query holds the total of every legal plan', () => {
  const time = fc.oneof(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 10 ** 9 }));
  const facilities = fc.tuple(fc.array(time, { minLength: 1, maxLength: 14 }), fc.array(fc.nat(), { minLength: 5 }));
  return forAll(
    facilities,
    ([times, draws]) => {
      const [first, last, one, other, cap] = draws.map((draw) => draw % times.length);
      const [start, end] = [first, last].sort((a, b) => a - b);
      const [minTime, maxTime] = [times[one], times[other]].sort((a, b) => a - b);
      const facility = toModel({ times, queries: [{ firstEmployee: start, lastEmployee: end, minTime, maxTime }] });
      facility.caps[0] = cap + 1;
      const selected = selection(facility, 0).length;
      for (let pairs = 0; pairs === 0 || 2 * pairs + 2 <= selected; pairs++) {
        const plan = { relays: { columns: { selected: Int32Array.of(selected), pairs: Int32Array.of(pairs) } } };
        const total = minutesOf(spellOut(facility, plan, 0), facility.times);
        expect(() => requireRanges(facility, plan, Float64Array.of(total))).not.toThrow();
      }
    },
    3000,
  );
});

test('a report replays the query that it is about, and no other', () => {
  const two = { ...instance, queries: [{}, { cap: 2 }] };
  const forged = { ...solve(two), value: [17, 1] };
  expect(explain(two, forged)).toContain('In all: 17 minutes');
  expect(crossingsOf(two, forged, 0)).toHaveLength(5);
  expect(() => explain(two, forged, { query: 1 })).toThrow('solution: query 2: the plan gives 2, not the claimed 1');
  expect(() => explain(two, forged, { query: 2 })).toThrow(/^query: expected a query's index/);
});

test('one query can be taken out of a model', () => {
  const queries = [{}, { firstEmployee: 1, lastEmployee: 2, minTime: 3, maxTime: 11, cap: 5 }];
  expect(problem.queries?.only(toModel({ ...instance, queries }), 1)).toEqual(
    toModel({ ...instance, queries: [queries[1]] }),
  );
});
