import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toPlain } from '../../../../src/problems/common/columns.js';
import { toModel } from '../../../../src/problems/expedition/formats/json.js';
import { type Instance, verify } from '../../../../src/problems/expedition/index.js';
import { branchAndCut } from '../../../../src/problems/expedition/solver/bound/branch-and-cut.js';
import { dualAscent } from '../../../../src/problems/expedition/solver/bound/dual-ascent.js';
import { sharedFormulation, walkerFormulation } from '../../../../src/problems/expedition/solver/bound/formulation.js';
import { loadHighs } from '../../../../src/problems/expedition/solver/bound/highs.js';
import { lagrangianBound } from '../../../../src/problems/expedition/solver/bound/lagrangian.js';
import { arborescence } from '../../../../src/problems/expedition/solver/exact/arborescence.js';
import { exhaustive } from '../../../../src/problems/expedition/solver/exact/exhaustive.js';
import { fewSquads } from '../../../../src/problems/expedition/solver/exact/few-squads.js';
import { sharedFlow } from '../../../../src/problems/expedition/solver/exact/shared-flow.js';
import { steinerTree } from '../../../../src/problems/expedition/solver/exact/steiner-tree.js';
import { anneal } from '../../../../src/problems/expedition/solver/improve/annealing.js';
import { Exchanges } from '../../../../src/problems/expedition/solver/improve/exchanges.js';
import { OpenedTolls } from '../../../../src/problems/expedition/solver/improve/opened-tolls.js';
import { patchedFlow } from '../../../../src/problems/expedition/solver/improve/patched-flow.js';
import { RuinAndRecreate } from '../../../../src/problems/expedition/solver/improve/ruin-and-recreate.js';
import { CoverWeighting, recogniseCover } from '../../../../src/problems/expedition/solver/improve/set-cover.js';
import { TreePoints, twoWayMap } from '../../../../src/problems/expedition/solver/improve/tree-points.js';
import { Incumbent } from '../../../../src/problems/expedition/solver/incumbent.js';
import type { Network } from '../../../../src/problems/expedition/solver/network/network.js';
import { reduce } from '../../../../src/problems/expedition/solver/network/reduce.js';
import { pathMapOf, strandedSquads } from '../../../../src/problems/expedition/solver/network/teams.js';
import { recogniseTollTree } from '../../../../src/problems/expedition/solver/network/toll-tree.js';
import { fromPlan, toPlan } from '../../../../src/problems/expedition/solver/network/translation.js';
import { runUntil, type Task } from '../../../../src/problems/expedition/solver/scheduler.js';
import {
  cover,
  forwardJumps,
  glades,
  layered,
  salesman,
  tangle,
  tollTree,
  tour,
} from '../../../../src/problems/expedition/testing/maps.js';
import { profitOf } from '../../../../src/problems/expedition/verifier.js';
import { Random } from '../../../../src/structures/random.js';
import { forAll } from '../../../support/property.js';
import { bestProfit, smallCovers, smallInstances, smallTollTrees } from '../oracle.js';

// The portfolio gives small maps to its exact methods, so here each method is run on its own.

type Method = (network: Network, incumbent: Incumbent, random: Random) => Task | undefined;
type Family = (random: Random) => Instance;

let highs;
await runUntil(
  Infinity,
  undefined,
  (function* () {
    highs = yield* loadHighs();
  })(),
);

function finish<Result>(steps: Generator<void, Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/**
 * Runs a method for so many steps, or until it reaches `enough`, and verifies its plan on the real map.
 * Nothing if the method does not apply. `ran` is false if the reductions left it nothing to do.
 */
function run(instance: Instance, method: Method, steps = Infinity, enough = Infinity) {
  const map = pathMapOf(toModel(instance));
  const reduction = finish(reduce(map));
  const { network, banked } = reduction;
  const incumbent = new Incumbent(network, reduction.firstWalks);
  const task = incumbent.proved ? undefined : method(network, incumbent, new Random(1));
  if (!task && !incumbent.proved) return undefined;
  for (let step = 0; task && step < steps && !incumbent.proved && incumbent.profit + banked < enough; step++) {
    if (task.next().done) break;
  }
  task?.return();
  const plan = toPlan(map, reduction, incumbent.walks) ?? { walks: [] };
  const value = profitOf(map, plan);
  expect(verify(instance, { status: 'optimal', value, plan: toPlain(plan) })).toMatchObject({ ok: true });
  expect(value).toBeGreaterThanOrEqual(incumbent.profit + banked);
  expect(incumbent.profitOf(fromPlan(reduction, plan)) + banked).toBeGreaterThanOrEqual(value);
  return { value, bound: incumbent.bound + banked, ran: task !== undefined };
}

const withTree =
  (method: typeof steinerTree): Method =>
  (network, incumbent) => {
    const tree = finish(recogniseTollTree(network));
    return tree && method(tree, incumbent);
  };
const byWalker: Method = (network, incumbent, random) =>
  branchAndCut(highs, network, walkerFormulation(network), [], incumbent, random);
const shared: Method = (network, incumbent, random) => {
  const cuts = network.hasValues ? [] : finish(dualAscent(network, incumbent));
  return branchAndCut(highs, network, sharedFormulation(network), cuts, incumbent, random);
};
const integerProgram: Method = (network, incumbent, random) =>
  (sharedFormulation(network).complete ? shared : byWalker)(network, incumbent, random);

const EXACT: Record<string, Method> = {
  exhaustive,
  sharedFlow,
  fewSquads,
  steinerTree: withTree(steinerTree),
  arborescence: withTree(arborescence),
  integerProgram,
};

const SEARCHES: Record<string, Method> = {
  ruinAndRecreate: (network, incumbent, random) =>
    network.acyclic || !network.hasValues
      ? anneal(new RuinAndRecreate(network, incumbent, random, []), random)
      : undefined,
  openedTolls: (network, incumbent, random) =>
    network.hasValues ? anneal(new OpenedTolls(network, incumbent, random), random) : undefined,
  tours: (network, incumbent, random) =>
    network.hasValues
      ? anneal(
          new Exchanges(network, incumbent, random, finish(patchedFlow(network, incumbent, random, Infinity))),
          random,
        )
      : undefined,
  treePoints(network, incumbent, random) {
    const tree = finish(recogniseTollTree(network));
    const map = tree && twoWayMap(tree);
    return map && anneal(new TreePoints(tree, map, incumbent, random), random);
  },
  coverWeighting(network, incumbent, random) {
    const sets = finish(recogniseCover(network));
    return sets && new CoverWeighting(network, sets, incumbent, random).search();
  },
};

const BOUNDS: Record<string, Method> = {
  shared,
  lagrangian: (network, incumbent) => lagrangianBound(network, incumbent, [])?.task,
};

describe('against brute force', () => {
  /** Random maps are seldom of these methods' classes, so they also get maps that are. */
  const OWN_MAPS: Record<string, fc.Arbitrary<Instance>> = {
    steinerTree: smallTollTrees,
    arborescence: smallTollTrees,
    treePoints: smallTollTrees,
    coverWeighting: smallCovers,
  };
  /** On how many maps each method must have had work to do. */
  const LEAST_RUNS: Record<string, number> = {
    exhaustive: 100,
    sharedFlow: 10,
    fewSquads: 75,
    steinerTree: 100,
    arborescence: 35,
    integerProgram: 100,
    shared: 100,
    lagrangian: 75,
    ruinAndRecreate: 75,
    openedTolls: 75,
    tours: 75,
    treePoints: 90,
    coverWeighting: 90,
  };

  async function onSmallMaps(
    name: string,
    method: Method,
    steps: number,
    check: (found: { value: number; bound: number }, optimum: number) => void,
  ) {
    let runs = 0;
    for (const maps of name in OWN_MAPS ? [smallInstances, OWN_MAPS[name]] : [smallInstances]) {
      const feasible = maps.filter((instance) => strandedSquads(pathMapOf(toModel(instance))).length === 0);
      await forAll(
        feasible,
        (instance) => {
          const result = run(instance, method, steps);
          if (!result) return;
          check(result, bestProfit(instance) ?? Number.NaN);
          if (result.ran) runs++;
        },
        maps === smallInstances ? 300 : 100,
      );
    }
    expect(runs).toBeGreaterThanOrEqual(LEAST_RUNS[name]);
  }

  test.each(Object.keys(EXACT))('%s proves the optimum', (name) =>
    onSmallMaps(name, EXACT[name], Infinity, (found, optimum) => {
      expect(found).toMatchObject({ value: optimum, bound: optimum });
    }),
  );

  test.each(Object.keys({ ...BOUNDS, ...SEARCHES }))('%s gives a legal plan and a true bound', (name) =>
    onSmallMaps(name, BOUNDS[name] ?? SEARCHES[name], 150, ({ bound }, optimum) => {
      expect(bound).toBeGreaterThanOrEqual(optimum);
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
      'fewSquads',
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

  test.each(CASES)('%s reaches its optimum (%#)', (name, family) => {
    for (let seed = 1; seed <= 6; seed++) {
      const instance = family(new Random(seed));
      const proved = run(instance, integerProgram);
      const optimum = proved?.bound;
      expect(proved).toEqual({ value: optimum, bound: optimum, ran: true });
      if (name in EXACT) expect(run(instance, EXACT[name])).toEqual(proved);
      else expect(run(instance, SEARCHES[name], 30_000, optimum)).toMatchObject({ value: optimum, ran: true });
    }
  });
});
