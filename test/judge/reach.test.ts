import { expect, test } from 'vitest';
import { Reach } from '../../src/judge/reach.js';

const size = (items: number, digits: number) => ({ words: items, numbers: items, items, digits });

test('a time-out rules out what is as long with values as large, and nothing else', () => {
  const reach = new Reach();
  reach.note(size(30, 9), false);
  const asked = [size(30, 9), size(500, 10), size(29, 9), size(500, 2)].map((one) => reach.isWorthAsking(one));
  expect(asked).toEqual([false, false, true, true]);
});

test('many answers to longer inputs outweigh one time-out', () => {
  const reach = new Reach();
  reach.note(size(30, 1), false);
  for (let count = 0; count < 10; count++) reach.note(size(60, 1), true);
  expect([reach.isWorthAsking(size(50, 1)), reach.isWorthAsking(size(61, 1))]).toEqual([true, false]);
});
