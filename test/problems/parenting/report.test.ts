import { expect, test } from 'vitest';
import { explain, type Instance, solve } from '../../../src/problems/parenting/index.js';
import { Random } from '../../../src/structures/random.js';
import { figures, listAfter, reasonOf, sum, tally } from '../../support/reports.js';
import { fewestHandovers } from './oracle.js';

test('the forced handovers and the gaps that do not fit add up to what brute force gives', () => {
  const { saw, rare } = tally();
  for (let seed = 0; seed < 500; seed++) {
    const random = new Random(seed);
    const period = random.int(1, 11);
    const away = Array.from({ length: period }, () => random.pick([-1, -1, -1, 0, 0, seed % 2]));
    const share = random.int(0, period);
    const activitiesOf = (carer: number) =>
      away.flatMap((who, start) => (who === carer ? { start, end: start + 1 } : []));
    const instance: Instance = {
      period,
      carers: [{ share, activities: activitiesOf(0) }, { activities: activitiesOf(1) }],
    };
    const best = fewestHandovers(away, share);
    const reason = reasonOf(explain(instance, solve(instance), { full: true }));
    if (best === undefined) {
      const [minutes, excess, limit] = figures(reason, /away for (\d+) .* That is (\d+) more .* of (\d+)/);
      const absent = Number(reason.includes('exists: Jamie'));
      expect([minutes, limit]).toEqual([activitiesOf(absent).length, absent ? share : period - share]);
      expect([excess, excess > 0]).toEqual([minutes - limit, true]);
      saw('none');
      continue;
    }
    expect(explain(instance, { status: 'infeasible', reason: '' })).toContain(`but one does, with ${best} handover`);
    const owners = away.filter((who) => who >= 0);
    if (best === 0 || owners.length === 0) {
      expect(reason).toMatch(best === 0 ? /no handover/ : /Nobody is ever away/);
      saw('trivial');
      continue;
    }
    const [forced = 0] = figures(reason, /activities force (\d+)/);
    expect(forced).toBe(owners.filter((who, index) => who !== owners.at(index - 1)).length);
    let unfitting = 0;
    for (const told of reason.split(' has ').filter((part) => part.includes('to spare'))) {
      const [spare] = figures(told, /= (\d+)/);
      const gaps = listAfter(told, /gaps? of/);
      const fitting = gaps.filter((_, rank) => sum(gaps.slice(0, rank + 1)) <= spare).length;
      expect(figures(told, /shortest (\d+) already take (\d+), so (\d+)/)).toEqual(
        fitting > 0 ? [fitting + 1, sum(gaps.slice(0, fitting + 1)), gaps.length - fitting] : [],
      );
      unfitting += gaps.length - fitting;
      saw(fitting > 0 ? 'some fit' : 'none fits');
    }
    expect(forced + 2 * unfitting, reason).toBe(best);
  }
  expect(rare('none', 'trivial', 'some fit', 'none fits')).toEqual([]);
});

test('a rota that can be beaten is not called best, and minutes are grouped throughout', () => {
  const instance: Instance = { period: 'week', carers: [{ activities: [] }, { activities: [] }] };
  const shifts = [0, 1, 2, 3].map((turn) => ({ carer: turn % 2, start: 2520 * turn, end: 2520 * (turn + 1) }));
  const told = explain(instance, { status: 'optimal', value: 4, plan: { shifts } });
  expect(reasonOf(told)).toBe('This plan is not the best: another has only 2 handovers.');
  expect(told).toContain('5,040 minutes of each week and Jamie for 5,040');
});
