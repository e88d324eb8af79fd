import { expect, test } from 'vitest';
import { compareWords } from '../../src/text/compare-words.js';

test.each([
  ['\ufeff1  2\r\n\r\nYES \n', '1 2 YES', undefined],
  ['', '\n', undefined],
  ['0.333333', '0.3333333333', 1e-6],
  ['0.000002', '0.000001', 1e-6],
  ['1000000.5', '1e6', 1e-6],
  ['-0.000 3', '0 3.0', 1e-9],
  ['+9007199254740993', '9007199254740993', 1e-6],
])('%j is %j, within %s', (output, answer, tolerance) => {
  expect(compareWords(output, answer, tolerance).outcome).toBe('accepted');
});

test.each([
  ['1\n2 4\n5', '1 2 3 4', undefined, 'line 2, word 3 of the output: expected "3", found "4"'],
  ['yes', 'YES', undefined, 'expected "YES", found "yes"'],
  ['1.0', '1', undefined, 'expected "1", found "1.0"'],
  ['1 2', '1', undefined, 'expected nothing more, found "2"'],
  ['1', '1 2', undefined, 'the output ends after 1 word: expected "2"'],
  [' \n', '7', undefined, 'the output is empty: expected "7"'],
  [`${'a'.repeat(99)}b`, 'a'.repeat(100), undefined, 'from character 100 on, expected "a", found "b"'],
  ['0.0000021', '0.000001', 1e-6, 'found "0.0000021"'],
  ['9007199254740992', '9007199254740993', 1e-6, 'found "9007199254740992"'],
  ['1000000001', '1000000000', 1e-6, 'found "1000000001"'],
  ['nan', '0.5', 1e-6, 'found "nan"'],
  ['0x10', '16.0', 1e-6, 'found "0x10"'],
  ['5.0', '1e999', 1e-6, 'found "5.0"'],
  ['12\n3\0', '12 3', undefined, 'line 2 of the output holds a NUL byte (0x00)'],
  ['\x1b[33m3', '3', undefined, 'a control byte (0x1B)'],
])('%j is not %j, within %s', (output, answer, tolerance, message) => {
  expect(compareWords(output, answer, tolerance)).toEqual({
    outcome: 'wrong',
    score: 0,
    message: expect.stringContaining(message),
  });
});

test('a NUL after a one-character answer is not taken for UTF-16', () => {
  expect(compareWords(Uint8Array.of(55, 0), '7').message).toContain('NUL');
});
