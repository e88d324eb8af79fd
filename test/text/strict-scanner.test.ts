import fc from 'fast-check';
import { expect, test } from 'vitest';
import { quantity } from '../../src/text/quantity.js';
import { StrictScanner } from '../../src/text/strict-scanner.js';
import { forAll } from '../support/property.js';

const NUMBER = quantity('a number', { contest: [-99, 99], accepted: [-99, 99] });

/** A count on one line, and that many numbers on the next. */
function breachesOf(file: string | Uint8Array) {
  const scanner = new StrictScanner(file);
  const count = scanner.count(NUMBER, 1);
  scanner.endLine();
  scanner.list(count, NUMBER);
  scanner.end();
  return scanner.breaches().map(({ line, message }) => `${line}: ${message}`);
}

test.each([
  ['2\n05 1\n', '2: expected a number with no plus sign, leading zero or -0, found "05"'],
  ['+2\n5 1\n', '1: expected a number with no plus sign, leading zero or -0, found "+2"'],
  ['2\n-0 1\n', '2: expected a number with no plus sign, leading zero or -0, found "-0"'],
  ['2\r\n5 1\r\n', '1: expected a line feed alone to end a line, found a carriage return (2 times in all)'],
  ['2\n5  1\n', '2: expected one space, found several'],
  ['2\n5\t1\n', '2: expected only plain spaces and line feeds, found a tab'],
  ['2\n5\u00a01\n', '2: expected only plain spaces and line feeds, found U+00A0'],
  ['2\n5 1 \n', '2: expected the line to end, found a trailing space'],
  ['2\n 5 1\n', '2: expected no space at the start of a line'],
  ['2\n5 1', '2: expected a final line feed'],
  ['2\n5 1\n\n', '3: expected no blank line'],
  ['\n2\n5 1\n', '1: expected no blank line'],
  ['2\n5\n1\n', '2: expected the line to go on, found a line break'],
  ['2 5 1\n', '1: expected a line break, found the next number'],
  ['0\n', '2: expected an empty line for an empty list'],
  ['\ufeff2\n5 1\n', '1: expected plain ASCII, found a byte-order mark'],
  [Buffer.from('2\n5 1\n', 'utf16le'), '1: expected plain ASCII, found UTF-16'],
])('refuses %j', (file, breach) => {
  expect(breachesOf(file)).toEqual([breach]);
});

test('takes exactly one spacing', () => {
  const gap = (usual: string) =>
    fc.oneof(
      { weight: 3, arbitrary: fc.constant(usual) },
      fc.string({ unit: fc.constantFrom(' ', '\n', '\r', '\t', '\v', '\u3000'), minLength: 1, maxLength: 3 }),
    );
  return forAll(
    fc.tuple(gap(''), gap('\n'), gap(' '), gap('\n')),
    ([opening, first, second, closing]) => {
      const file = `${opening}2${first}0${second}-7${closing}`;
      expect(breachesOf(file).length === 0, JSON.stringify(file)).toBe(file === '2\n0 -7\n');
    },
    2000,
  );
});
