import { expect, test } from 'vitest';
import { explain, type Instance, solve } from '../../../src/problems/storm/index.js';
import { Random } from '../../../src/structures/random.js';
import { figures, listAfter, reasonOf, sum, tally } from '../../support/reports.js';
import { greatestValue } from './oracle.js';

function randomCity(seed: number): Instance {
  const random = new Random(seed);
  const crossings = random.int(2, 6);
  const streets = Array.from({ length: random.int(0, 8) }, () => {
    const from = random.int(0, crossings - 1);
    return { from, to: (from + random.int(1, crossings - 1)) % crossings, effect: random.int(seed % 2 ? 0 : 6, 9) };
  });
  const readings = Array.from({ length: crossings }, () => random.int(seed % 2 ? 0 : 6, 7));
  return { readings, streets, maxStreets: random.int(0, 4) };
}

test('the prices that are told pay for every street, and add up to what brute force gives', () => {
  const { saw, rare } = tally();
  for (let seed = 0; seed < 600; seed++) {
    const instance = randomCity(seed);
    const { readings, streets, maxStreets } = instance;
    const best = greatestValue(instance);
    const reason = reasonOf(explain(instance, solve(instance), { full: true }));
    expect(reasonOf(explain(instance, solve(instance, { proof: true }), { full: true }))).toBe(reason);
    if (best > 0) {
      const idle = explain(instance, { status: 'optimal', value: 0, plan: { streets: [] } });
      expect(reasonOf(idle)).toBe(`This plan is not the best: another is worth ${best}.`);
    }
    if (maxStreets === 0 || streets.length === 0) {
      expect(reason).toMatch(/no street/i);
      continue;
    }
    if (best === 0 || maxStreets === 1) {
      const worths = streets.map(({ from, to, effect }) => readings[from] + readings[to] - effect);
      const [street, worth] = figures(reason, /than street (\d+), .* = (-?\d+)/);
      expect([worths[street - 1], Math.max(...worths)]).toEqual([worth, worth]);
      saw('single');
      continue;
    }
    const [place = 0] = figures(reason, /adds more than (\d+(?:\.5)?)/);
    const prices = readings.map((_, at) => figures(reason, new RegExp(`([\\d.]+) on crossing ${at + 1}\\b`))[0] ?? 0);
    const groups = [...reason.matchAll(/([\d.]+) among (.*?) \(room for (\d+)/g)].map(([, price, names, room]) => ({
      price: Number(price),
      members: listAfter(names, /crossings/),
      room: Number(room),
    }));
    for (const { members, room } of groups) expect(members).toHaveLength(2 * room + 1);
    for (const { from, to, effect } of streets) {
      const within = groups.filter(({ members }) => members.includes(from + 1) && members.includes(to + 1));
      const paid = place + prices[from] + prices[to] + sum(within.map(({ price }) => price));
      expect(paid, reason).toBeGreaterThanOrEqual(readings[from] + readings[to] - effect);
      for (const end of [from, to]) expect(place + prices[end]).toBeGreaterThanOrEqual(readings[end] - effect);
    }
    expect(maxStreets * place + sum(prices) + sum(groups.map(({ price, room }) => price * room))).toBe(best);
    expect(reason).toMatch(new RegExp(`worth more than (.* = )?${best}\\.`));
    const [gain = 0] = figures(reason, /would add at most (\d+)/);
    expect(greatestValue({ ...instance, maxStreets: maxStreets + 1 })).toBeLessThanOrEqual(best + gain);
    saw(groups.length > 0 ? 'odd' : place > 0 ? 'limited' : 'unlimited');
  }
  expect(rare('single', 'odd', 'limited', 'unlimited')).toEqual([]);
});
