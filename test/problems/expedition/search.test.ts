import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { toModel } from '../../../src/problems/expedition/formats/json.js';
import { format, type Instance, parse, type Solution, solve, verify } from '../../../src/problems/expedition/index.js';
import { MOST_STEPS, VALUE } from '../../../src/problems/expedition/limits.js';
import * as search from '../../../src/problems/expedition/search.js';
import { LinearProgram } from '../../../src/problems/expedition/solver/bound/linear-program.js';
import { laps, planted, salesman, tangle, tour } from '../../../src/problems/expedition/testing/maps.js';
import { Random } from '../../../src/structures/random.js';
import { forAll } from '../../support/property.js';
import { bestProfit, smallInstances } from './oracle.js';

async function optimum(instance: Instance): Promise<number | undefined> {
  const solution = await solve(instance, { timeLimit: Infinity });
  if (solution.status === 'infeasible') return undefined;
  expect(solution.status).toBe('optimal');
  expect(verify(instance, solution)).toMatchObject({ ok: true, established: 'legal' });
  return solution.value;
}

/** Far too tangled to be proved while a test runs. */
function hardInstance(): Instance {
  const random = new Random(1);
  return tangle(random, { points: 300, paths: 1200, squads: 5, banChance: 0.3, value: () => random.int(-400, 150) });
}

test('the sample', async () => {
  const [instance] = parse(readFileSync('examples/expedition.txt'));
  expect(format([await solve(instance)])).toBe('2 1 4\n3 2 3 4\n');
});

test('it agrees with brute force', () =>
  forAll(smallInstances, async (instance) => expect(await optimum(instance)).toBe(bestProfit(instance)), 600));

test('the optimum survives reversing, renumbering, scaling and useless additions', () =>
  forAll(smallInstances, async (instance) => {
    const { points, squads, start, goal, paths } = instance;
    const value = await optimum(instance);
    const backwards = paths.map((path) => ({ ...path, from: path.to, to: path.from }));
    expect(await optimum({ ...instance, start: goal, goal: start, paths: backwards })).toBe(value);
    const swapped = paths.map((path) => ({ ...path, banned: path.banned?.map((squad) => squads - 1 - squad) }));
    expect(await optimum({ ...instance, paths: swapped.toReversed() })).toBe(value);
    const deadEnd = { from: start, to: points, value: 1000 };
    expect(await optimum({ ...instance, points: points + 1, paths: [...paths, deadEnd] })).toBe(value);
    if (paths.some((path) => Math.abs(path.value) > 1000)) return;
    const tripled = paths.map((path) => ({ ...path, value: 3 * path.value }));
    expect(await optimum({ ...instance, paths: tripled })).toBe(value && 3 * value);
  }));

test('tours, a salesman and hidden walks are proved', async () => {
  const random = new Random(1);
  for (const instance of [tour(random, 25, 4), salesman(random, 15), planted(random, 200, 4)]) {
    expect(await optimum(instance)).toBeGreaterThan(0);
  }
});

test.each([0, 3, 1_000_000])('small maps are proved with values near the limit, and noise of %i', async (noise) => {
  const random = new Random(noise);
  const knot = () =>
    tangle(random, { points: 12, paths: 36, squads: 3, banChance: 0.3, value: () => random.int(-10, 6) });
  for (const instance of [knot(), knot(), tour(random, 14, 3), salesman(random, 8)]) {
    const factor = Math.floor((VALUE.max - noise) / Math.max(...instance.paths.map(({ value }) => Math.abs(value))));
    const paths = instance.paths.map((path) => ({ ...path, value: factor * path.value + random.int(-noise, noise) }));
    const scaled = factor * (await optimum(instance));
    expect(Math.abs((await optimum({ ...instance, paths })) - scaled)).toBeLessThanOrEqual(noise * paths.length);
  }
});

test.each([
  ['cannot be loaded', { wasmUrl: new URL('file:///nowhere/highs.wasm') }],
  ['throws', {}],
])('the search goes on when HiGHS %s', async (_, options) => {
  const run = vi.spyOn(LinearProgram.prototype, 'run').mockImplementation(() => {
    throw new Error('aborted');
  });
  onTestFinished(() => run.mockRestore());
  const discarded = vi.spyOn(LinearProgram.prototype, 'dispose');
  onTestFinished(() => discarded.mockRestore());
  const instance = tour(new Random(1), 25, 4);
  const stop = new AbortController();
  const solving = solve(instance, { ...options, timeLimit: Infinity, signal: stop.signal });
  if (!options.wasmUrl) await vi.waitUntil(() => discarded.mock.calls.length > 0, { timeout: 100_000 });
  setTimeout(() => stop.abort(), 300);
  const solution = await solving;
  expect(solution.status).toBe('feasible');
  expect(verify(instance, solution).ok).toBe(true);
  expect(run.mock.calls.length > 0).toBe(!options.wasmUrl);
  run.mockRestore();
  const best = await optimum(instance);
  expect(solution.value <= best && best <= solution.bound).toBe(true);
});

test('squads that cannot reach the goal are named', async () => {
  const paths = [{ from: 0, to: 1, value: 1, banned: [2, 0] }];
  expect(await solve({ points: 2, squads: 3, start: 0, goal: 1, paths })).toEqual({
    status: 'infeasible',
    reason: 'squads 1 and 3 cannot reach point 2 from point 1',
  });
});

test('a deep map and a long walk need no recursion', async () => {
  const instance = laps(new Random(1), 50_000, 4);
  expect(await optimum(instance)).toBe(instance.paths.reduce((sum, { value }) => sum + value, 0));
});

test('a best walk that is too long to give is cut short, and not called optimal', async () => {
  const solution = await solve(laps(new Random(1), 5000, 5000));
  expect(solution.status).toBe('feasible');
  expect('plan' in solution && solution.plan.walks[0].length).toBeLessThanOrEqual(MOST_STEPS);
});

test('progress only improves, and ends at the result', async () => {
  const instance = hardInstance();
  const seen: Solution[] = [];
  const solution = await solve(instance, { timeLimit: 0.4, onProgress: (best) => seen.push(best) });
  expect(seen.at(-1)).toBe(solution);
  const open = seen.filter((best) => best.status === 'feasible');
  expect(open).toEqual(seen);
  for (const [index, best] of open.entries()) {
    expect(verify(instance, best).ok).toBe(true);
    expect(best.value).toBeGreaterThanOrEqual(open[index - 1]?.value ?? -Infinity);
    expect(best.bound).toBeLessThanOrEqual(open[index - 1]?.bound ?? Infinity);
  }
});

test('a signal from a timer ends a search that has no time limit', async () => {
  const instance = hardInstance();
  for (const signal of [AbortSignal.abort(), AbortSignal.timeout(100)]) {
    const solution = await solve(instance, { timeLimit: Infinity, signal });
    expect(solution.status).toBe('feasible');
    expect(verify(instance, solution).ok).toBe(true);
  }
});

test('a lane that cannot prove stops once another lane has', async () => {
  // Models and results reach a lane as copies.
  const expedition = structuredClone(toModel(tour(new Random(2), 25, 4)));
  const proved = structuredClone(await search.solve(expedition, { timeLimit: Infinity }));
  const solution = await search.run(
    expedition,
    { timeLimit: Infinity },
    { index: 0, count: 2, takeShared: () => proved },
  );
  expect(solution).toMatchObject({ status: 'optimal', value: 'value' in proved && proved.value });
});
