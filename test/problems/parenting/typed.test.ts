// A rota as a person types it into JSON.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readClock } from '../../../src/problems/parenting/formats/clock.js';
import { parse, solve, verify } from '../../../src/problems/parenting/index.js';
import { forAll } from '../../support/property.js';

test.each([
  ['09:00:00', 540],
  ['1pm', 780],
  ['2:30 PM', 870],
  ['2.30 p.m.', 870],
  ['12am', 0],
  ['12:15pm', 735],
  ['noon', 720],
  ['９：３０', 570],
  ['13pm', undefined],
  ['0am', undefined],
  ['9.30', undefined],
  ['9', undefined],
  ['09:00:30', undefined],
])('the time %j is minute %s', (time, minute) => {
  expect(readClock(time, 1440)).toBe(minute);
});

test('a weekday needs a period of a week', () => {
  const carers = [{ activities: [{ start: 'Tue 1pm', end: 'Tuesday, 2:30 PM' }] }, { activities: [] }];
  expect(() => parse(JSON.stringify({ carers }))).toThrow('names a weekday, so the instance needs "period": "week"');
  expect(solve(parse(JSON.stringify({ period: 'week', carers }))[0])).toMatchObject({ value: 2 });
});

const PERIOD = 12;
const minutes = Array.from({ length: PERIOD }, (_, minute) => minute);
const activity = fc
  .tuple(fc.nat(PERIOD - 1), fc.oneof(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: PERIOD - 1 })))
  .map(([start, length]) => ({ start, end: (start + length) % PERIOD }));

test("one carer's overlapping activities count as the minutes that they cover", () =>
  forAll(
    fc.tuple(fc.array(activity, { maxLength: 4 }), fc.array(activity, { maxLength: 2 }), fc.nat(PERIOD)),
    ([first, second, share]) => {
      const rotaOf = (one: typeof first, other: typeof first) => ({
        period: PERIOD,
        carers: [{ activities: one, share }, { activities: other }],
      });
      const [firstAway, secondAway] = [first, second].map((activities) =>
        minutes.filter((minute) =>
          activities.some(({ start, end }) => (minute - start + PERIOD) % PERIOD < (end - start + PERIOD) % PERIOD),
        ),
      );
      const typed = rotaOf(first, second);
      if (firstAway.some((minute) => secondAway.includes(minute))) {
        expect(() => solve(typed)).toThrow(/carers\[1\].* overlaps carers\[0\].*both carers are away/);
        return;
      }
      const [one, other] = [firstAway, secondAway].map((away) => away.map((start) => ({ start, end: start + 1 })));
      const [solution, expected] = [solve(typed), solve(rotaOf(one, other))];
      expect([solution.status, solution.value]).toEqual([expected.status, expected.value]);
      if (solution.status === 'optimal') expect(verify(rotaOf(one, other), solution).ok).toBe(true);
    },
    2000,
  ));
