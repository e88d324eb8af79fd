import { expect, test } from 'vitest';
import { describeSize, sizeOf } from '../../src/judge/size.js';

test.each([
  ['', 0, '0 numbers'],
  ['2\r\n-100  0.25\n', 3, '3 numbers'],
  ['SET 1 20', 2, '3 words'],
  ['6\nabcdef', 1, '1 number and 6 characters'],
  [`${'01'.repeat(15)} ...`, 0, '33 characters'],
])('%j has numbers of up to %i digits, and is %s', (input, digits, words) => {
  expect([sizeOf(input).digits, describeSize(sizeOf(input))]).toEqual([digits, words]);
});
