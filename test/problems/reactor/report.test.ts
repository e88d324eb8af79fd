import { expect, test } from 'vitest';
import { explain, type Instance, parse, solve } from '../../../src/problems/reactor/index.js';
import { knapsacks, shuffled } from '../../../src/problems/reactor/testing/trees.js';
import { Random } from '../../../src/structures/random.js';
import { reasonOf, tinyInstances } from '../../support/reports.js';
import { leastEnergy } from './oracle.js';

/** The least energy when `first` fires before `second`: their link is cut, and its energy is given beforehand. */
function leastWith({ blocks, links }: Instance, first: number, second: number) {
  const threshold = Math.max(0, blocks[second].threshold - blocks[first].output);
  const others = links.filter((link) => !(link.includes(first) && link.includes(second)));
  return leastEnergy({ blocks: blocks.with(second, { ...blocks[second], threshold }), links: others });
}

test('the reason why a plan is best has the figures that brute force gives', async () => {
  const hubs = Array.from(
    { length: 40 },
    (_, seed) => shuffled(new Random(seed), knapsacks(new Random(seed), 9, 2))[0],
  );
  const seen = { tight: 0, deciding: 0 };
  for (const instance of [...(await tinyInstances<Instance>('reactor', 15)), ...hubs]) {
    if (instance.blocks.length > 9) continue;
    const best = leastEnergy(instance);
    const reason = reasonOf(explain(instance, solve(instance)));
    const bound = Number(/pays at least (\d+)/.exec(reason)?.[1]);
    expect(bound, reason).toBeLessThanOrEqual(best);
    expect(reason.includes('as this one does')).toBe(bound === best);
    seen.tight += Number(bound === best);
    if (bound === best) continue;
    const reversals = instance.links.map(([a, b]) => Math.max(leastWith(instance, a, b), leastWith(instance, b, a)));
    const forced = reversals.filter((energy) => energy > best).length;
    expect(reason).toContain(forced === 0 ? `both always pay ${best}.` : `matters on ${forced} of`);
    if (forced === 0) continue;
    const [, first, second, energy] = /block (\d+) fires before block (\d+).* pays (\d+)/.exec(reason)!.map(Number);
    expect([leastWith(instance, second - 1, first - 1), Math.max(...reversals)]).toEqual([energy, energy]);
    seen.deciding++;
  }
  expect(Math.min(seen.tight, seen.deciding)).toBeGreaterThan(10);
});

test('a plan that only claims to be optimal is not called so', () => {
  const [instance] = parse('2\n5 5\n3 1\n1 2\n');
  const firings = [
    { block: 1, payment: 5 },
    { block: 0, payment: 4 },
  ];
  const told = explain(instance, { status: 'optimal', value: 9, plan: { firings } });
  expect(told).toMatch(/not the best: another pays only 7 units/);
  expect(told).not.toMatch(/optimal/);
});

test('a long plan is cut, unless it is asked for in full', () => {
  const [instance] = shuffled(new Random(1), knapsacks(new Random(1), 1500, 3));
  const solution = solve(instance);
  expect(explain(instance, solution)).toContain('… 1,460 more steps; --full shows them …');
  expect(explain(instance, solution, { full: true }).match(/^ +\d+ +\d+ /gm)).toHaveLength(1500);
});

test('a large reactor has its links weighed only in full', () => {
  const [instance] = shuffled(new Random(1), knapsacks(new Random(1), 10_001, 3));
  const solution = solve(instance);
  expect(reasonOf(explain(instance, solution))).toContain('all 10000 links; --full names the one that matters most');
  expect(reasonOf(explain(instance, solution, { full: true }))).toContain('It matters most that block');
});
