import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writtenText } from '../../src/text/byte-writer.js';
import { forAll } from '../support/property.js';

test('writes every exact whole number as JavaScript does', async () => {
  const edges = Array.from({ length: 16 }, (_, power) => [10 ** power - 1, 10 ** power, -(10 ** power)]).flat();
  await forAll(fc.array(fc.oneof(fc.maxSafeInteger(), fc.integer(), fc.constantFrom(...edges))), (numbers) => {
    expect(writtenText((writer) => writer.integers(numbers, ' '))).toBe(numbers.join(' '));
  });
});

test('loses nothing between chunks', () => {
  const parts = Array.from({ length: 40 }, (_, index) => 'é€😀'.repeat(index * 211));
  const written = writtenText((writer) => {
    for (const part of parts) {
      writer.text(part);
      writer.integer(Number.MIN_SAFE_INTEGER);
    }
  });
  expect(written).toBe(parts.map((part) => part + Number.MIN_SAFE_INTEGER).join(''));
});
