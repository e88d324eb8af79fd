import { expect, test } from 'vitest';
import { toPlain, writeJson } from '../../../src/problems/common/columns.js';

const result = {
  reason: 'a "quoted" é',
  absent: undefined,
  list: new Float64Array([2 ** 40, -1]),
  lists: [new Int32Array([1, 2]), new Int32Array()],
  plan: { rows: { columns: { b: new Int32Array([1, 2]), a: new Float64Array([2 ** 40, 0]) } }, words: [{ x: 'y' }] },
  none: { columns: { a: new Int32Array() } },
};
const JSON_TEXT =
  '{"reason":"a \\"quoted\\" é","list":[1099511627776,-1],"lists":[[1,2],[]],' +
  '"plan":{"rows":[{"b":1,"a":1099511627776},{"b":2,"a":0}],"words":[{"x":"y"}]},"none":[]}';

test('columns and tables become lists and records', () => {
  expect(JSON.stringify(toPlain(result))).toBe(JSON_TEXT);
});

test('JSON is written as if they had', () => {
  const chunks: Uint8Array[] = [];
  writeJson([result, result], (chunk) => chunks.push(chunk));
  expect(Buffer.concat(chunks).toString()).toBe(`[\n${JSON_TEXT},\n${JSON_TEXT}\n]\n`);
});
