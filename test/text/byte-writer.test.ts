import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type ByteWriter, writtenBytes, writtenText } from '../../src/text/byte-writer.js';
import { forAll } from '../support/property.js';

test('writes every exact whole number as JavaScript does', async () => {
  const edges = Array.from({ length: 16 }, (_, power) => [10 ** power - 1, 10 ** power, -(10 ** power)]).flat();
  await forAll(fc.array(fc.oneof(fc.maxSafeInteger(), fc.integer(), fc.constantFrom(...edges))), (numbers) => {
    expect(writtenText((writer) => writer.integers(numbers, ' '))).toBe(numbers.join(' '));
    for (const number of numbers) expect(writtenText((writer) => writer.integer(number))).toBe(String(number));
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

test.each([2047, 2048, 2049, 10_000])('writes a list of %i of the longest numbers, as text and as bytes', (length) => {
  const numbers = Array.from({ length }, (_, index) => Number.MIN_SAFE_INTEGER + index);
  const write = (writer: ByteWriter) => {
    writer.ascii('[');
    writer.integers(numbers, ',');
    writer.ascii(']');
  };
  expect(writtenText(write)).toBe(JSON.stringify(numbers));
  expect(Buffer.from(writtenBytes(write)).toString()).toBe(JSON.stringify(numbers));
});
