import { expect, test } from 'vitest';
import { toPlain } from '../../../../src/problems/common/columns.js';
import { toModel } from '../../../../src/problems/expedition/formats/json.js';
import { type Instance, solve, verify } from '../../../../src/problems/expedition/index.js';
import { squadBySquad } from '../../../../src/problems/expedition/solver/improve/squad-by-squad.js';
import { pathMapOf } from '../../../../src/problems/expedition/solver/network/teams.js';
import { WalkBuilder } from '../../../../src/problems/expedition/solver/network/walk-builder.js';
import { firstResult } from '../../../../src/problems/expedition/solver/solve.js';
import { Standing } from '../../../../src/problems/expedition/solver/standing.js';
import { tangle } from '../../../../src/problems/expedition/testing/maps.js';
import { Random } from '../../../../src/structures/random.js';
import { forAll } from '../../../support/property.js';
import { bestProfit, smallInstances } from '../oracle.js';

/** A line of points, and random paths from each of which three squads are banned. */
function crowd(points: number, squads: number, value: (random: Random) => number): Instance {
  const random = new Random(2);
  const paths = Array.from({ length: 5 * points }, (_, path) =>
    path + 1 < points
      ? { from: path, to: path + 1, value: value(random) }
      : {
          from: random.int(0, points - 1),
          to: random.int(0, points - 1),
          value: value(random),
          banned: random.distinct(3, 0, squads - 1),
        },
  );
  return { points, squads, start: 0, goal: points - 1, paths };
}

function afterSteps(instance: Instance, steps: number) {
  const map = pathMapOf(toModel(instance));
  const first = firstResult(map);
  if (first.status === 'infeasible') return undefined;
  const standing = new Standing(first);
  const { task } = squadBySquad(map, standing);
  for (let step = 0; step < steps && !task.next().done; step++);
  expect(verify(instance, toPlain(standing.result))).toMatchObject({ ok: true });
  return standing.result;
}

test('squad by squad ends with a legal plan', () =>
  forAll(smallInstances, (instance) => {
    expect(afterSteps(instance, Infinity)?.value ?? -Infinity).toBeLessThanOrEqual(bestProfit(instance) ?? -Infinity);
  }));

test('a thousand squads have most of the values after a few steps', () => {
  const { value, bound } = afterSteps(
    crowd(4000, 1000, (random) => random.int(-100, 60)),
    30,
  );
  expect(value).toBeGreaterThan(0.85 * bound);
});

test('a crowd leaves a dear path together', () => {
  const paths = [
    { from: 0, to: 2, value: -100 },
    { from: 0, to: 1, value: -1 },
    { from: 1, to: 2, value: -1 },
  ];
  expect(afterSteps({ points: 3, squads: 50, start: 0, goal: 2, paths }, 100).value).toBe(-2);
});

test('squads with nothing to collect do not repeat a long walk', async () => {
  const paths = Array.from({ length: 2000 }, (_, from) => ({
    from,
    to: (from + 1) % 2000,
    value: from === 9 ? -1 : 0,
  }));
  paths[1000].value = 5;
  expect(
    await solve({ points: 2000, squads: 10_000, start: 0, goal: 0, paths }, { timeLimit: Infinity }),
  ).toMatchObject({
    status: 'optimal',
    value: 4,
  });
});

test('in batches, each squad gets its shortest walk, or a legal one in company', () => {
  const instance = tangle(new Random(1), { points: 30, paths: 200, squads: 70, banChance: 0.02, value: () => -1 });
  const [alone, inCompany] = [false, true].map((flag) => toPlain(firstResult(pathMapOf(toModel(instance)), flag)));
  for (const solution of [alone, inCompany]) expect(verify(instance, solution)).toMatchObject({ ok: true });
  for (const [squad, walk] of alone.plan.walks.entries()) {
    const own = instance.paths.filter(({ banned }) => !banned?.includes(squad));
    let steps = 0;
    for (let reached = [instance.start]; !reached.includes(instance.goal); steps++) {
      reached = own.filter(({ from }) => reached.includes(from)).map(({ to }) => to);
    }
    expect(walk).toHaveLength(steps);
  }
});

test('collecting and crossing a large component look at a few paths for each step', () => {
  const points = 30_000;
  const random = new Random(1);
  const paths = Array.from({ length: 2 * points }, (_, path) => ({
    from: path % points,
    to: path < points ? (path + 1) % points : random.int(0, points - 1),
    value: 1,
  }));
  const instance = { points, squads: 1, start: 0, goal: 7, paths };
  const builder = new WalkBuilder(pathMapOf(toModel(instance)));
  let looks = 0;
  const inside = () => ++looks > 0;
  builder.begin(0);
  builder.collect(new Uint8Array(paths.length).fill(1), inside, Infinity);
  for (const stop of [...random.distinct(3000, 0, points - 1), 7]) builder.cross(stop, inside);
  const plan = { walks: [builder.walk] };
  expect(verify(instance, { status: 'optimal', value: paths.length, plan })).toMatchObject({ ok: true });
  expect(builder.walk.length).toBeLessThan(6 * paths.length);
  expect(looks).toBeLessThan(15 * builder.walk.length);
});
