import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  draw,
  explain,
  format,
  type Instance,
  type Link,
  parse,
  solve,
  verify,
} from '../../../src/problems/reactor/index.js';
import { Market } from '../../../src/problems/reactor/solver/market.js';
import * as testing from '../../../src/problems/reactor/testing/index.js';
import { knapsacks, shuffled } from '../../../src/problems/reactor/testing/trees.js';
import { Random } from '../../../src/structures/random.js';
import { fixtures, loadProgram } from '../../support/fixtures.js';
import { forAll } from '../../support/property.js';
import { leastEnergy } from './oracle.js';

const reactors = fc
  .array(
    fc.record({
      threshold: fc.oneof(fc.nat(4), fc.nat(14)),
      output: fc.nat(5),
      parent: fc.oneof(fc.nat(1), fc.nat(100)),
    }),
    { minLength: 1, maxLength: 9, size: 'max' },
  )
  .map(
    (rows): Instance => ({
      blocks: rows.map(({ threshold, output }) => ({ threshold, output })),
      links: rows.slice(1).map(({ parent }, link): Link => [link + 1, parent % (link + 1)]),
    }),
  );

function valueOf(instance: Instance) {
  const solution = solve(instance);
  expect(verify(instance, solution)).toMatchObject({ ok: true, established: 'legal' });
  return solution.value;
}

test('answers the samples', () => {
  expect(format(testing.samples.flatMap(parse).map(solve))).toBe('1\n7\n17\n');
});

test('equals brute force', () =>
  forAll(reactors, (instance) => expect(valueOf(instance)).toBe(leastEnergy(instance)), 1000));

test('equals a plain knapsack on hubs with many leaves', () => {
  const program = loadProgram(fixtures('reactor').right);
  for (let seed = 0; seed < 100; seed++) {
    const random = new Random(seed);
    const [instance] = shuffled(random, knapsacks(random, random.int(20, 500), random.int(1, 4), 0));
    expect(`${valueOf(instance)}\n`).toBe(program(testing.write([instance])));
  }
});

test('the market is exact for every demand, however many offers it has', () => {
  const sort = fc.integer({ min: 2, max: 5 }).chain((units) =>
    fc.record({
      units: fc.constant(units),
      price: fc.integer({ min: 1, max: units - 1 }),
      copies: fc.oneof(fc.nat(3), fc.nat(35)),
    }),
  );
  return forAll(
    fc.array(sort, { maxLength: 12 }),
    (sorts) => {
      const offers = sorts.flatMap((offer) => Array.from({ length: offer.copies }, () => offer));
      const market = new Market();
      let least = Array.from({ length: offers.reduce((sum, { units }) => sum + units, 7) }, (_, demand) => demand);
      for (const { units, price } of offers) {
        market.offer(units, price);
        least = least.map((cost, demand, before) => Math.min(cost, price + before[Math.max(0, demand - units)]));
      }
      expect(least.map((_, demand) => market.cover(demand))).toEqual(least);
    },
    150,
  );
});

test('keeps its value when the blocks are renumbered, or a block that needs and sends nothing is added', () =>
  forAll(reactors, ({ blocks, links }) => {
    const value = valueOf({ blocks, links });
    const last = blocks.length - 1;
    const mirrored = links.map(([one, other]): Link => [last - other, last - one]);
    expect(valueOf({ blocks: blocks.toReversed(), links: mirrored })).toBe(value);
    expect(valueOf({ blocks: [...blocks, { threshold: 0, output: 0 }], links: [...links, [last, last + 1]] })).toBe(
      value,
    );
  }));

test('leaves no charged block waiting behind a payment', () =>
  forAll(reactors, (instance) => {
    const lacking = instance.blocks.map(({ threshold }) => threshold);
    const waiting = new Set(lacking.keys());
    for (const { block, payment } of solve(instance).plan.firings) {
      if (payment > 0) expect([...waiting].filter((other) => lacking[other] <= 0)).toEqual([]);
      waiting.delete(block);
      for (const [one, other] of instance.links.filter((link) => link.includes(block))) {
        lacking[one + other - block] -= instance.blocks[block].output;
      }
    }
  }));

test('plans, explains and draws a path of 100,000 blocks', async () => {
  const blocks = Array.from({ length: 100_000 }, () => ({ threshold: 3, output: 2 }));
  const instance = { blocks, links: blocks.slice(1).map((_, block): Link => [block, block + 1]) };
  const solution = solve(instance);
  expect(solution.value).toBe(3 + 99_999);
  expect(explain(instance, solution)).toContain('99,960 more steps');
  const svg = await draw(instance, solution);
  expect(svg).toContain('the 60 of 100,000 blocks');
  expect(svg.length).toBeLessThan(2_000_000);
});
