// The portfolio gives small maps to its exact methods, so here each method is run on its own.
import { describe, expect, test } from 'vitest';
import { toModel } from '../../../../src/problems/expedition/formats/json.js';
import { type Instance, verify } from '../../../../src/problems/expedition/index.js';
import { strandedSquads } from '../../../../src/problems/expedition/model.js';
import { branchAndCut } from '../../../../src/problems/expedition/solver/bound/branch-and-cut.js';
import { dualAscent } from '../../../../src/problems/expedition/solver/bound/dual-ascent.js';
import { sharedFormulation, walkerFormulation } from '../../../../src/problems/expedition/solver/bound/formulation.js';
import { lagrangianBound } from '../../../../src/problems/expedition/solver/bound/lagrangian.js';
import { arborescence } from '../../../../src/problems/expedition/solver/exact/arborescence.js';
import { exhaustive } from '../../../../src/problems/expedition/solver/exact/exhaustive.js';
import { fewSquads } from '../../../../src/problems/expedition/solver/exact/few-squads.js';
import { longestPath } from '../../../../src/problems/expedition/solver/exact/longest-path.js';
import { sharedFlow } from '../../../../src/problems/expedition/solver/exact/path-or-flow.js';
import { steinerTree } from '../../../../src/problems/expedition/solver/exact/steiner-tree.js';
import { anneal } from '../../../../src/problems/expedition/solver/improve/annealing.js';
import { OpenedTolls } from '../../../../src/problems/expedition/solver/improve/opened-tolls.js';
import { RuinAndRecreate } from '../../../../src/problems/expedition/solver/improve/ruin-and-recreate.js';
import { CoverWeighting } from '../../../../src/problems/expedition/solver/improve/set-cover.js';
import { improveTours } from '../../../../src/problems/expedition/solver/improve/tours.js';
import { TreePoints } from '../../../../src/problems/expedition/solver/improve/tree-points.js';
import { twoWayMap } from '../../../../src/problems/expedition/solver/improve/two-way-map.js';
import { Best } from '../../../../src/problems/expedition/solver/incumbent.js';
import { recogniseCover } from '../../../../src/problems/expedition/solver/network/cover.js';
import type { Network } from '../../../../src/problems/expedition/solver/network/network.js';
import { reduce } from '../../../../src/problems/expedition/solver/network/reduce.js';
import { recogniseTollTree } from '../../../../src/problems/expedition/solver/network/toll-tree.js';
import { fromPlan, toPlan } from '../../../../src/problems/expedition/solver/network/translation.js';
import type { Task } from '../../../../src/problems/expedition/solver/scheduler.js';
import { forwardJumps, glades, layered } from '../../../../src/problems/expedition/testing/acyclic.js';
import { salesman, tangle, tour } from '../../../../src/problems/expedition/testing/maps.js';
import { cover, tollTree } from '../../../../src/problems/expedition/testing/tolls.js';
import { profitOf } from '../../../../src/problems/expedition/verifier.js';
import { Random } from '../../../../src/structures/random.js';
import { forAll } from '../../../support/property.js';
import { bestProfit, smallInstances } from '../oracle.js';

type Method = (network: Network, best: Best, random: Random) => Task | undefined;
type Family = (random: Random) => Instance;

function finish<Result>(steps: Generator<void, Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Runs a method for so many steps, or until it reaches `enough`, and verifies its plan on the real map. */
async function run(instance: Instance, method: Method, steps = Infinity, enough = Infinity) {
  const forest = toModel(instance);
  const reduction = finish(reduce(forest));
  const { network, banked } = reduction;
  const best = new Best(network, reduction.firstWalks);
  const task = best.proved ? undefined : method(network, best, new Random(1));
  if (!task && !best.proved) return undefined;
  for (let step = 0; task && step < steps && !best.proved && best.profit + banked < enough; step++) {
    if ((await task.next()).done) break;
  }
  await task?.return();
  const plan = toPlan(forest, reduction, best.walks) ?? { walks: [] };
  const value = profitOf(instance, plan);
  expect(verify(instance, { status: 'optimal', value, plan })).toMatchObject({ ok: true });
  expect(value).toBeGreaterThanOrEqual(best.profit + banked);
  expect(best.profitOf(fromPlan(reduction, plan)) + banked).toBeGreaterThanOrEqual(value);
  return { value, bound: best.bound + banked };
}

const withTree =
  (method: typeof steinerTree): Method =>
  (network, best) => {
    const tree = finish(recogniseTollTree(network));
    return tree && method(tree, best);
  };
const byWalker: Method = (network, best, random) => branchAndCut(network, walkerFormulation(network), [], best, random);
const shared: Method = (network, best, random) => {
  const cuts = network.hasValues ? [] : finish(dualAscent(network, best));
  return branchAndCut(network, sharedFormulation(network), cuts, best, random);
};
const integerProgram: Method = (network, best, random) =>
  (sharedFormulation(network).complete ? shared : byWalker)(network, best, random);

const EXACT: Record<string, Method> = {
  exhaustive,
  longestPath,
  sharedFlow,
  fewSquads,
  steinerTree: withTree(steinerTree),
  arborescence: withTree(arborescence),
  integerProgram,
};

const SEARCHES: Record<string, Method> = {
  ruinAndRecreate: (network, best, random) =>
    network.acyclic || !network.hasValues ? anneal(new RuinAndRecreate(network, best, random, []), random) : undefined,
  openedTolls: (network, best, random) =>
    network.hasValues ? anneal(new OpenedTolls(network, best, random), random) : undefined,
  tours: (network, best, random) => (network.hasValues ? improveTours(network, best, random, Infinity) : undefined),
  treePoints(network, best, random) {
    const tree = finish(recogniseTollTree(network));
    const map = tree && twoWayMap(tree);
    return map && anneal(new TreePoints(tree, map, best, random), random);
  },
  coverWeighting(network, best, random) {
    const sets = finish(recogniseCover(network));
    return sets && new CoverWeighting(network, sets, best, random).search();
  },
};

const BOUNDS: Record<string, Method> = {
  shared,
  lagrangian: (network, best) => lagrangianBound(network, best, [])?.task,
};

describe('against brute force', () => {
  const feasible = smallInstances.filter((instance) => strandedSquads(toModel(instance)).length === 0);

  test.each(Object.keys(EXACT))('%s proves the optimum', (name) =>
    forAll(feasible, async (instance) => {
      const result = await run(instance, EXACT[name]);
      if (result) expect(result).toEqual({ value: bestProfit(instance), bound: bestProfit(instance) });
    }),
  );

  test.each(Object.keys({ ...BOUNDS, ...SEARCHES }))('%s gives a legal plan and a true bound', (name) =>
    forAll(feasible, async (instance) => {
      const result = await run(instance, BOUNDS[name] ?? SEARCHES[name], 150);
      if (result) expect(result.bound).toBeGreaterThanOrEqual(bestProfit(instance) ?? Infinity);
    }),
  );
});

describe('against the integer program', () => {
  const mixed = (random: Random) => () => random.int(-100, 70);
  const tolls = (random: Random) => () => random.int(0, 20);
  const dag: Family = (random) =>
    layered(random, { layers: 6, width: 4, degree: 3, squads: 3, banChance: 0.2, value: mixed(random) });
  const tree = (terminals: number, twoWay: boolean) => (random: Random) =>
    tollTree(random, { points: 25, links: 70, terminals, toll: tolls(random), twoWay });
  const mirrored = (family: Family) => (random: Random) => {
    const { start, goal, paths, ...rest } = family(random);
    return {
      ...rest,
      start: goal,
      goal: start,
      paths: paths.map((path) => ({ ...path, from: path.to, to: path.from })),
    };
  };
  const knot: Family = (random) =>
    tangle(random, { points: 9, paths: 22, squads: 2, banChance: 0.3, value: mixed(random) });

  const CASES: [string, Family][] = [
    [
      'longestPath',
      (random) => forwardJumps(random, { points: 40, paths: 120, reach: 6, squads: 1, value: mixed(random) }),
    ],
    ['sharedFlow', (random) => glades(random, { count: 20, largest: 4, squads: 3, value: tolls(random) })],
    ['fewSquads', dag],
    ['steinerTree', tree(6, true)],
    ['steinerTree', mirrored(tree(6, false))],
    ['arborescence', tree(24, false)],
    ['arborescence', mirrored(tree(24, true))],
    ['ruinAndRecreate', dag],
    ['ruinAndRecreate', tree(6, false)],
    ['treePoints', tree(10, true)],
    ['coverWeighting', (random) => cover(random, 30, 60, 0.1)],
    ['openedTolls', knot],
    ['openedTolls', (random) => tour(random, 10, 3)],
    ['tours', (random) => salesman(random, 12)],
  ];

  test.each(CASES)('%s reaches its optimum (%#)', async (name, family) => {
    for (let seed = 1; seed <= 6; seed++) {
      const instance = family(new Random(seed));
      const proved = await run(instance, integerProgram);
      expect(proved?.value).toBe(proved?.bound);
      if (name in EXACT) expect(await run(instance, EXACT[name])).toEqual(proved);
      else expect((await run(instance, SEARCHES[name], 30_000, proved?.value))?.value).toBe(proved?.value);
    }
  });
});
