import { expect, test } from 'vitest';
import { parse } from '../../../src/problems/reactor/index.js';
import { BLOCKS, THRESHOLD } from '../../../src/problems/reactor/limits.js';
import { solvePlain } from '../../../src/problems/reactor/plain.js';
import { validate } from '../../../src/problems/reactor/testing/validate.js';

const json = (count: number, links: number[][], block: object = {}) =>
  JSON.stringify({ blocks: Array.from({ length: count }, () => ({ threshold: 1, output: 1, ...block })), links });

function path(count: number, threshold: number, output: number) {
  const links = Array.from({ length: count - 1 }, (_, link) => `${link + 1} ${link + 2}\n`).join('');
  return `${count}\n${`${threshold} `.repeat(count)}\n${`${output} `.repeat(count)}\n${links}`;
}

test.each([
  ['2\n1 1\n1 1\n1 3\n', 'line 4, column 3: expected a block (a whole number from 1 to 2), found "3"'],
  ['2\n1 1\n1 6\n1 2\n', 'line 3, column 3: expected the output of a block (a whole number from 0 to 5)'],
  ['2\n1 1\n1 1\n2 2\n', 'line 4, column 1: expected links that form a tree, found a link from block 2 to itself'],
  [
    '3\n1 1 1\n1 1 1\n1 2\n2 1\n',
    'line 5, column 1: expected links that form a tree, found a link between blocks 2 and 1',
  ],
  ['4\n1 1 1 1\n1 1 1 1\n2 3\n3 4\n4 2\n', 'line 6, column 1: expected links that form a tree'],
  ['5\n1 1 1 1 1\n1 1 1 1 1\n4 5\n1 2\n2 3\n3 1\n', 'line 7, column 1: expected links that form a tree'],
  [`1\n${THRESHOLD.max + 1}\n0\n`, 'line 2, column 1: expected the threshold of a block'],
  [`${BLOCKS.max + 1}\n`, 'line 1, column 1: expected the number of blocks (a whole number from 1 to 2000000)'],
  [`${BLOCKS.max}\n1 1\n`, 'found only 5 more bytes'],
  [json(0, []), 'blocks: expected the number of blocks'],
  [json(2, []), 'links: expected one link fewer than the blocks, so 1, found 0'],
  [json(2, [[0, 2]]), 'links[0][1]: expected a block (a whole number from 0 to 1), found 2'],
  [json(2, [[1, 1]]), 'links[0]: expected links that form a tree, found a link from block 1 to itself'],
  [json(1, [], { output: 1.5 }), 'blocks[0].output: expected the output of a block'],
])('refuses %j', (input, message) => {
  expect(() => parse(input)).toThrow(message);
});

test('is exact on the deepest tree with the highest thresholds', () => {
  const expected = BigInt(BLOCKS.max) * BigInt(THRESHOLD.max) - 5n * BigInt(BLOCKS.max - 1);
  expect(solvePlain(Buffer.from(path(BLOCKS.max, THRESHOLD.max, 5)))).toBe(`${expected}\n`);
});

test('validate holds an input to one of the two types, and to the total', () => {
  expect(validate(path(2, 500_000_000, 1)).subtasks).toEqual(['a-ones', 'a-200', 'a', 'b-20', 'b-200', 'b']);
  expect(validate(path(2000, 1, 2)).subtasks).toEqual(['b']);
  expect(validate(path(2001, 1, 0)).subtasks).toEqual(['a']);
  expect(validate(path(2001, 500_000, 2)).breaches).toEqual([
    { line: 2, message: 'the thresholds add up to 1000500000, more than 1000000000' },
    { line: 3, message: 'block 1 has an output above 1, but more than 2000 blocks allow only outputs of 0 and 1' },
  ]);
  expect(validate(path(1, 0, 0)).breaches).toMatchObject([{ line: 2 }]);
});
