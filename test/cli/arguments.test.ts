import { expect, test } from 'vitest';
import { positiveNumber } from '../../src/cli/arguments.js';

test('a comma is a decimal point, unless it may part thousands', () => {
  expect(['1,5', '0,125', '2,25', '1024'].map(positiveNumber)).toEqual([1.5, 0.125, 2.25, 1024]);
  expect(() => positiveNumber('1,024')).toThrow('Write 1024 or 1.024');
  expect(() => positiveNumber('1,000,000')).toThrow('Expected a number');
});
