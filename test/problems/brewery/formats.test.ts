import { expect, test } from 'vitest';
import { type Instance, parse, solve } from '../../../src/problems/brewery/index.js';
import * as testing from '../../../src/problems/brewery/testing/index.js';
import { times } from '../../../src/problems/common/testing.js';
import { instanceOf } from './instances.js';

/** A file whose table starts with `paths` ones. */
function table(breweries: number, stores: number, paths: number): string {
  const marks = times(breweries, (row) => times(stores, (column) => Number(row * stores + column < paths)).join(' '));
  return `${breweries} ${stores}\n${'1 1 1\n'.repeat(breweries)}${'1 '.repeat(stores)}\n${marks.join('\n')}\n`;
}

test.each([
  ['0 1', /^line 1, column 1: expected the number of breweries/],
  ['1001 1', /^line 1, column 1: .*from 1 to 1000\), found "1001"/],
  ['1 1001', /^line 1, column 3: .*from 1 to 1000\), found "1001"/],
  ['1000 1000\n1 1 1', /^line 1, column 6: expected 1001000 more numbers/],
  ['1 1\n3001 1 1\n1\n1', /^line 2, column 1: expected a quadratic cost/],
  ['1 1\n1 1000001 1\n1\n1', /^line 2, column 3: expected a linear cost/],
  ['1 1\n1 1 1000001\n1\n1', /^line 2, column 5: expected the capacity of a brewery/],
  ['1 1\n1 1 1\n1000001\n1', /^line 3, column 1: expected the capacity of a store/],
  ['1 1\n1 1 1\n1\n2', /^line 4, column 1: expected 1 for a path or 0 for none/],
])('refuses %j with its place', (text, message) => {
  expect(() => parse(text)).toThrow(message);
});

test('reads 100,000 paths, and refuses one more', () => {
  expect(parse(table(101, 1000, 100_000))[0].paths).toHaveLength(100_000);
  expect(() => parse(table(101, 1000, 100_001))).toThrow(/^line 204, column 1: expected at most 100000 paths/);
});

test.each<[Instance, RegExp]>([
  [instanceOf([[1, 1, 1, 1]], [1]), /^paths\[0\]\.store: .*from 0 to 0\), found 1$/],
  [{ ...instanceOf([[1, 1, 1]], [1]), paths: [{ brewery: 1, store: 0 }] }, /^paths\[0\]\.brewery: .*found 1$/],
  [instanceOf([[1, 1, 1, 0, 0]], [1]), /^paths\[1\]: brewery 0 to store 0 is already paths\[0\]$/],
  [instanceOf([[0.5, 1, 1]], [1]), /^breweries\[0\]\.quadraticCost: .*found 0\.5$/],
  [instanceOf([[1, 1, 1]], [-1]), /^stores\[0\]\.capacity: .*found -1$/],
  [
    instanceOf(
      [[1, 1, 1]],
      times(1001, () => 1),
    ),
    /^stores: .*found 1001$/,
  ],
])('names the field of fault %#', (instance, message) => {
  expect(() => solve(instance)).toThrow(message);
});

test("validate holds a file to the statement's limits", () => {
  const lines = (text: string) => testing.validate(text).breaches.map(({ line }) => line);
  expect(lines(table(6, 100, 500))).toEqual([]);
  expect(lines(table(6, 100, 501))).toEqual([14]);
  expect(lines('2 1\n301 0 1\n0 0 1\n301\n1\n1\n')).toEqual([2, 3, 4]);
});

test('validate names the subtasks, and says that it does not check X', () => {
  expect(testing.validate('1 1\n0 1 1\n1\n1\n').subtasks).toEqual(['linear', 'small-denominator', 'full', 'original']);
  const { subtasks, notes } = testing.validate('3 1\n101 0 9\n103 0 9\n107 0 9\n1\n1\n1\n1\n');
  expect(subtasks).toEqual(['full']);
  expect(notes[0]).toMatch(/X .* is not checked/);
});
