import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toModel } from '../../../src/problems/expedition/formats/json.js';
import { explain, type Instance, solve } from '../../../src/problems/expedition/index.js';
import type { Result } from '../../../src/problems/expedition/model.js';
import { explain as explainModel } from '../../../src/problems/expedition/report/explain.js';
import { figures, listAfter, reasonOf, tally } from '../../support/reports.js';
import { bestProfit, smallCovers, smallInstances } from './oracle.js';

const withValue = (instance: Instance, path: number, value: number): Instance => ({
  ...instance,
  paths: instance.paths.with(path, { ...instance.paths[path], value }),
});

test('the bound and the next best plans make what brute force gives', async () => {
  const { saw, rare } = tally();
  const HUGE = 1e12;
  for (const instance of fc.sample(fc.oneof(smallInstances, smallInstances, smallCovers), { seed: 1, numRuns: 400 })) {
    const best = bestProfit(instance);
    const reason = reasonOf(explain(instance, await solve(instance), { full: true }));
    if (best === undefined) {
      const [squad] = figures(reason, /Squad (\d+) can/);
      const paths = instance.paths.map((path) => ({ ...path, banned: path.banned?.includes(squad - 1) ? [0] : [] }));
      const points = [...Array(instance.points).keys()];
      const reached = points.filter((goal) => bestProfit({ ...instance, squads: 1, goal, paths }) !== undefined);
      expect(listAfter(reason, /reach only points?/)).toEqual(reached.map((point) => point + 1));
      expect(reached).not.toContain(instance.goal);
      saw('none');
      continue;
    }
    expect(reason).toMatch(/^Why no plan is better/);
    const [values] = figures(reason, /add up to (\d+)/);
    const [tolls = 0] = figures(reason, /less than (\d+) in tolls/);
    const [unearned = 0] = figures(reason, /leaves (\d+) unearned/);
    const [extra = 0] = figures(reason, /pays (\d+)(?: more)? in tolls/);
    expect(values - tolls - unearned - extra, reason).toBe(best);
    expect(reason.includes('as this one does')).toBe(values - tolls === best);
    for (const [, none, path, profit] of reason.matchAll(/(No|The best) plan \D+\d+ on path (\d+)(?: \D+?(-?\d+))?/g)) {
      const { value } = instance.paths[+path - 1];
      const forced =
        bestProfit(withValue(instance, +path - 1, value + Math.sign(value) * HUGE))! - (value > 0 ? HUGE : 0);
      expect(forced < -HUGE / 2 ? undefined : String(forced), reason).toBe(profit);
      saw(none);
    }
    expect(explain(instance, { status: 'infeasible', reason: '' })).toContain('but one does');
    const other = await solve(instance, { timeLimit: 0 });
    if (other.status === 'infeasible' || other.value === best) continue;
    const told = explain(instance, { status: 'optimal', value: other.value, plan: other.plan });
    expect(reasonOf(told)).toBe(`This plan is not the best: another makes a profit of ${best}.`);
    saw('beaten');
  }
  expect(rare('none', 'No', 'The best', 'beaten')).toEqual([]);
});

test("on a map too large to try out, only the host's own search is believed", () => {
  const paths = Array.from({ length: 40 }, (_, index) => ({ from: 0, to: 1, value: 1000 + index }));
  const instance = { points: 2, squads: 1, start: 0, goal: 1, paths };
  const claimed = reasonOf(explain(instance, { status: 'optimal', value: 1000, plan: { walks: [[0]] } }));
  expect(claimed).toMatch(
    /^How far .* at most 39780 short of the best\. The solution puts the bound at 1000, which only/,
  );

  const told = (result: Result) => reasonOf(explainModel(toModel(instance), result, { solvedHere: true }));
  const plan = { walks: [Int32Array.of(39)] };
  expect(told({ status: 'optimal', value: 1039, plan })).toMatch(
    /^Why no .* ruled out everything from 1040 to 40780\.$/,
  );
  expect(told({ status: 'feasible', value: 1039, plan, bound: 1050 })).toMatch(
    /^This plan is not proved optimal.* bound of 1050, so this plan is at most 11 short/,
  );
});
