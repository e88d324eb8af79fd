import { expect, test } from 'vitest';
import { explain, type Instance, solve } from '../../../src/problems/soccer/index.js';
import { Random } from '../../../src/structures/random.js';
import { allFigures, figures, reasonOf, tally } from '../../support/reports.js';
import { leastFatigue, leastFatigueWhere } from './oracle.js';

function randomField(seed: number): Instance {
  const random = new Random(seed);
  const [height, width] = [random.int(1, 2), random.int(1, 3)];
  const anywhere = () => ({ south: random.int(0, height), east: random.int(0, width) });
  const players =
    seed % 3
      ? [
          { south: 0, east: 0 },
          { south: height, east: width },
        ]
      : [anywhere(), anywhere()];
  if (seed % 8 === 1) players.splice(1, 0, anywhere());
  return {
    height,
    width,
    rollCost: random.pick([0, 0, 1, 3]),
    kickCost: random.int(0, 2),
    stepCost: random.int(0, 4),
    players,
  };
}

test('the bounds and the ways into the goal cost what brute force gives', () => {
  const { saw, rare } = tally();
  for (let seed = 0; seed < 120; seed++) {
    const instance = randomField(seed);
    const best = leastFatigue(instance);
    const reason = reasonOf(explain(instance, solve(instance)));
    if (best === 0) {
      expect(reason).toContain('no fatigue');
      continue;
    }
    const least = Math.min(...allFigures(reason, /= (\d+)/g).flat());
    const [rest = 0] = figures(reason, /The other (\d+)/);
    expect(least + rest, reason).toBe(best);
    saw(rest === 0 ? 'bound' : instance.rollCost + instance.kickCost === 0 ? 'free kicks' : 'search');
    if (rest === 0) continue;
    const ways = {
      row: /east or west costs (at least )?(\d+)/,
      column: /north or south (at least )?(\d+)/,
      carried: /it in (at least )?(\d+)/,
    };
    const told = Object.entries(ways).map(([way, pattern]) => {
      const [, isBound, fatigue] = pattern.exec(reason)!;
      const exact = leastFatigueWhere(instance, (arrival) => arrival === way);
      expect(isBound ? Math.min(exact, Number(fatigue)) : exact, reason).toBe(Number(fatigue));
      return Number(fatigue);
    });
    expect(Math.min(...told)).toBe(best);
  }
  expect(rare('bound', 'free kicks', 'search')).toEqual([]);
});

test('a plan that can be beaten is not called best', () => {
  const players = [
    { south: 0, east: 0 },
    { south: 0, east: 5 },
  ];
  const instance = { height: 1, width: 5, rollCost: 1, kickCost: 1, stepCost: 1000, players };
  const actions = [{ type: 'move', player: 0, direction: 'east', metres: 5 } as const];
  const told = explain(instance, { status: 'optimal', value: 5000, plan: { actions } });
  expect(told).toContain('a fatigue of 5,000');
  expect(reasonOf(told)).toBe('This plan is not the best: another costs a fatigue of only 6.');
});
