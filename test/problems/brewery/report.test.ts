import { expect, test } from 'vitest';
import { Rational } from '../../../src/engines/rational.js';
import { explain, type Instance, solve } from '../../../src/problems/brewery/index.js';
import { Random } from '../../../src/structures/random.js';
import { figures, listAfter, reasonOf, sum, tally } from '../../support/reports.js';
import { bestValue } from './oracle.js';

function randomRegion(seed: number): Instance {
  const random = new Random(seed);
  const breweries = Array.from({ length: random.int(1, 3) }, () => ({
    quadraticCost: random.int(0, 2),
    linearCost: random.int(0, 3),
    capacity: random.int(0, 5),
  }));
  const stores = Array.from({ length: random.int(1, 3) }, () => ({ capacity: random.int(0, 3) }));
  const pairs = breweries.flatMap((_, brewery) => stores.map((_, store) => ({ brewery, store })));
  return { breweries, stores, paths: pairs.filter(() => random.int(0, 1) === 0) };
}

const fraction = (text: string) => Rational.parse(text.includes('/') ? text : `${text}/1`);

test('the cut and the prices that are told prove what brute force gives', () => {
  const { saw, rare } = tally();
  for (let seed = 0; seed < 300; seed++) {
    const instance = randomRegion(seed);
    const { breweries, stores, paths } = instance;
    const best = bestValue(instance);
    const solution = solve(instance);
    const reason = reasonOf(explain(instance, solution, { full: true }));
    if (paths.length === 0) {
      expect(reason).toContain('There is no path');
      continue;
    }
    const makers = listAfter(reason, /(?:that|:) brewer(?:y|ies)/).map((name) => name - 1);
    const holders = reason.includes('together')
      ? [...stores.keys()]
      : listAfter(reason, /only stores?/).map((name) => name - 1);
    const confined = paths.filter(({ brewery }) => !makers.includes(brewery));
    expect(
      confined.filter(({ store }) => !holders.includes(store)),
      reason,
    ).toEqual([]);
    const [made = 0] = figures(reason, /can make only (\d+)/);
    const [held = 0] = figures(reason, /(?:room for|hold only) (\d+)/);
    expect([made, held]).toEqual([
      sum(makers.map((at) => breweries[at].capacity)),
      sum(holders.map((at) => stores[at].capacity)),
    ]);
    expect(made + held).toBe(best.litres);

    // Lagrange's bound at the prices told: what the stores' wine is worth, less the most that each brewery can gain.
    const tiers = [...reason.matchAll(/([\d/]+) in (stores? \d+(?:(?:, | and )\d+(?![\d/]| in))*)/g)];
    const flat = /saves at most ([\d/]+)/.exec(reason)?.[1];
    const priceAt = (store: number) =>
      fraction(tiers.find(([, , names]) => listAfter(names, /stores?/).includes(store + 1))?.[1] ?? flat ?? '1000');
    let bound = holders.reduce(
      (total, store) => total.add(priceAt(store).multiply(stores[store].capacity)),
      new Rational(0),
    );
    for (const [brewery, { quadraticCost, linearCost, capacity }] of breweries.entries()) {
      const reached = confined.filter((path) => path.brewery === brewery).map(({ store }) => priceAt(store));
      const price = reached.sort((a, b) => b.compare(a)).at(0) ?? new Rational(0);
      const level = price.subtract(linearCost).multiply(new Rational(1, 2 * quadraticCost || 1));
      const inside = level.compare(0) > 0 && level.compare(capacity) < 0 ? [level] : [];
      const amounts = [new Rational(capacity), ...(makers.includes(brewery) ? [] : [new Rational(0), ...inside])];
      const losses = amounts.map((x) => x.multiply(quadraticCost).add(linearCost).subtract(price).multiply(x));
      bound = bound.add(losses.sort((a, b) => a.compare(b))[0]);
    }
    if (flat) expect(bound.toString(), reason).toBe(best.cost);
    else
      expect(
        made === best.litres ||
          held === sum([...new Set(confined.map(({ brewery }) => brewery))].map((at) => breweries[at].capacity)),
      ).toBe(true);
    saw(tiers.length > 0 ? 'tiers' : flat ? 'one price' : 'forced');

    if (best.litres === 0) continue;
    const idle = explain(instance, { status: 'optimal', value: { litres: 0, cost: '0/1' }, plan: { shipments: [] } });
    expect(reasonOf(idle)).toContain(`not the best: another stores ${best.litres} litre`);
  }
  expect(rare('tiers', 'one price', 'forced')).toEqual([]);
});

test('a plan that stores as much at a higher cost is not called best', () => {
  const instance = {
    breweries: [0, 1].map(() => ({ quadraticCost: 1, linearCost: 0, capacity: 9 })),
    stores: [{ capacity: 3 }],
    paths: [0, 1].map((brewery) => ({ brewery, store: 0 })),
  };
  const plan = { shipments: [{ brewery: 0, store: 0, litres: '3/1' }] };
  expect(reasonOf(explain(instance, { status: 'optimal', value: { litres: 3, cost: '9/1' }, plan }))).toBe(
    'This plan is not the best: another stores as much at a cost of only 9/2.',
  );
});
