import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AuditScanner } from '../../src/text/audit-scanner.js';
import { anyInteger, quantity } from '../../src/text/quantity.js';
import { Scanner } from '../../src/text/scanner.js';
import { forAll } from '../support/property.js';

const ANY = anyInteger('a number');
const DIGIT = quantity('a digit', { contest: [1, 5], accepted: [0, 9] });
const spaces = fc.constantFrom(' ', '\t', '\n', '\r\n', '\r', '\u00a0', '\u3000', '\u200b', '\u202f', '\ufeff', ' \n ');

test('tables and single numbers read alike, whatever lies between them', () =>
  forAll(fc.array(fc.tuple(spaces, fc.maxSafeInteger())), (pairs) => {
    const text = pairs.flat().join('');
    const numbers = pairs.map(([, number]) => number);
    const scanner = new Scanner(text);
    expect(numbers.map(() => scanner.int(ANY))).toEqual(numbers);
    expect([...new Scanner(text).wideColumns(numbers.length, [ANY])[0]]).toEqual(numbers);
  }));

test('reads signs, a Windows-1252 space and UTF-16 with no mark', () => {
  const read = (input: string | Uint8Array) => [...new Scanner(input).columns(2, [ANY])[0]];
  expect(read('+5 -7')).toEqual([5, -7]);
  expect(read(Buffer.from('1\u00a02', 'latin1'))).toEqual([1, 2]);
  expect(read(Buffer.from('1 2', 'utf16le'))).toEqual([1, 2]);
});

test.each([
  ['', 'line 1, column 1: expected a digit (a whole number from 0 to 9), found an empty input'],
  ['1 2\n\n', 'line 1, column 4: expected a digit (a whole number from 0 to 9), found the end of the input'],
  ['1\r2\r\n\u3000 1x', 'line 3, column 3: expected a digit (a whole number from 0 to 9), found "1x"'],
  ['1 10 2', 'line 1, column 3: expected a digit (a whole number from 0 to 9), found "10"'],
  ['1 - 2', 'found "-"'],
  ['1 1.5 2', 'found "1.5"'],
  ['à 1 2', 'found "à"'],
  ['1 2 4294967297', 'found "4294967297"'],
  ['1 2 3 4', 'line 1, column 7: expected the end of the input, found "4"'],
])('blames the right place in %j', (text, message) => {
  const scanner = new Scanner(text);
  expect(() => [scanner.columns(3, [DIGIT]), scanner.end()]).toThrow(message);
});

test('refuses a number that a double would round', () => {
  expect(new Scanner('9007199254740991').int(ANY)).toBe(Number.MAX_SAFE_INTEGER);
  expect(() => new Scanner('9007199254740993 ').wideColumns(1, [ANY])).toThrow('found "9007199254740993"');
});

test('refuses a count that the file cannot hold', () => {
  expect(() => new Scanner('900000000 1 2').count(ANY, 2)).toThrow('expected 1800000000 more numbers');
});

test("an audit reads on past each breach of the contest's range", () => {
  const scanner = new AuditScanner('6\n3\n77');
  scanner.columns(3, [DIGIT]);
  scanner.breach(DIGIT, 1, 'odd');
  expect(scanner.breaches()).toEqual([
    { line: 1, message: 'expected a digit (a whole number from 1 to 5), found 6' },
    { line: 2, message: 'odd' },
    { line: 3, message: 'expected a digit (a whole number from 1 to 5), found 77' },
  ]);
});
