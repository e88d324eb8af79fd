import * as v from 'valibot';
import { expect, test } from 'vitest';
import { readJson } from '../../../src/problems/common/json.js';
import { integerRecords, numberList, pairList, recordList } from '../../../src/problems/common/json-lists.js';
import { quantity } from '../../../src/text/quantity.js';

const DIGIT = quantity('a digit', { contest: [0, 9] });
const COUNT = quantity('the count', { contest: [1, 3] });
const schema = v.partial(
  v.object({
    numbers: numberList(DIGIT, COUNT),
    records: recordList({ a: DIGIT, b: { ...DIGIT, absent: -1 } }, COUNT, { note: v.optional(v.string()) }),
    pairs: pairList(DIGIT, 'a pair'),
    steps: integerRecords({ at: 'a place' }),
  }),
);

test('reads lists into columns, whatever the order of the fields', () => {
  const data = { records: [{ b: 2, a: 1 }, { a: 3 }, { a: 4, note: '' }], steps: [{ at: 2 ** 40, later: true }] };
  expect(readJson(schema, data)).toEqual({
    records: { columns: { a: new Int32Array([1, 3, 4]), b: new Int32Array([2, -1, -1]) } },
    steps: { columns: { at: new Float64Array([2 ** 40]) } },
  });
});

test.each([
  [{ numbers: 7 }, 'numbers: expected a list, found 7'],
  [{ numbers: [] }, 'numbers: expected the count (a whole number from 1 to 3), found 0'],
  [{ numbers: [1, 1.5] }, 'numbers[1]: expected a digit (a whole number from 0 to 9), found 1.5'],
  [{ numbers: Array(1) }, 'numbers[0]: expected a digit (a whole number from 0 to 9), found nothing'],
  [{ records: [{ a: 1 }, null] }, 'records[1]: expected an object, found null'],
  [{ records: [{ b: 1 }] }, 'records[0].a: this field is missing'],
  [{ records: [{ a: 1, c: 1 }] }, /^records\[0\]\.c: no such field is known/],
  [{ records: [{ a: 1, note: 1 }] }, 'records[0].note: expected text, found 1'],
  [{ records: [{ a: 1, b: '2' }, { a: 10 }, 7] }, 'records[0].b: expected a digit'],
  [{ pairs: [[1, 2], [1]] }, /^pairs\[1\]\[1\]: expected a digit/],
  [{ pairs: [[1, 2, 3]] }, /^pairs\[0\]\[2\]: expected a pair/],
  [{ steps: [{ at: 2 ** 53 }] }, 'steps[0].at: expected a place (a whole number), found 9007199254740992'],
])('names the first fault in %j', (data, message) => {
  expect(() => readJson(schema, data)).toThrow(message);
});
