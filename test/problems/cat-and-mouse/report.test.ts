import { expect, test } from 'vitest';
import { explain, type Instance, solve } from '../../../src/problems/cat-and-mouse/index.js';
import { Random } from '../../../src/structures/random.js';
import { figures, listAfter, reasonOf, sum, tally } from '../../support/reports.js';
import { cheapestWin, possibleHits } from './oracle.js';

function randomChase(seed: number): Instance {
  const random = new Random(seed);
  const length = random.int(1, 3);
  const cats = Array.from({ length: random.int(1, 7) }, () => {
    const from = random.int(0, length);
    const to = random.pick([random.int(0, length), 2 * from < length ? length : 0]);
    return { from, to, time: random.int(0, 2), cost: random.int(0, 5) };
  });
  return { length, health: random.int(1, 3), cats };
}

test('the bottleneck that is told is one in the game itself', () => {
  const { saw, rare } = tally();
  for (let seed = 0; seed < 300; seed++) {
    const instance = randomChase(seed);
    const { cats, health } = instance;
    const hits = possibleHits(instance);
    const best = cheapestWin(instance, hits);
    const reason = reasonOf(explain(instance, solve(instance), { full: true }));
    if (best === undefined) {
      const unavoidable = listAfter(reason, /bottleneck is cats?/);
      const others = cats.filter((_, cat) => !unavoidable.includes(cat + 1));
      expect(unavoidable.length).toBeLessThan(health);
      expect(cheapestWin({ ...instance, health: 1, cats: others }), reason).toBeUndefined();
      const [nearest = instance.length] = figures(reason, /beyond place (\d+)/);
      expect(nearest).toBeGreaterThan(0);
      if (reason.includes('no cat touches'))
        expect(others.flatMap(({ from, to }) => [from, to])).not.toContain(instance.length);
      saw(unavoidable.length > 0 ? 'too few' : 'no wall');
      continue;
    }
    expect(explain(instance, { status: 'infeasible', reason: '' })).toContain(`but one does, at a cost of ${best}.`);
    const other = solve({ ...instance, cats: cats.map((cat) => ({ ...cat, cost: 5 - cat.cost })) });
    if (other.status === 'optimal') {
      const value = sum(other.plan.walls.flat().map((cat) => cats[cat].cost));
      const told = reasonOf(explain(instance, { ...other, value }));
      expect(told).toContain(value > best ? `not the best: another costs only ${best}.` : 'Why no plan is better');
      if (value > best) saw('beaten');
    }
    if (best === 0) continue;
    const added = cats.map((_, cat) => figures(reason, new RegExp(`(\\d+) to the cost of cat ${cat + 1}\\b`))[0] ?? 0);
    const dearer = cats.map((cat, index) => ({ ...cat, cost: cat.cost + added[index] }));
    const [price] = figures(reason, /(\d+) from place 0/);
    expect(cheapestWin({ ...instance, health: 1, cats: dearer }, hits), reason).toBe(price);
    expect(health * price - sum(added)).toBe(best);
    expect(reason).toMatch(new RegExp(` ${best}\\.$`));
    saw(sum(added) > 0 ? 'contested' : 'plain');
  }
  expect(rare('too few', 'no wall', 'beaten', 'contested', 'plain')).toEqual([]);
});
