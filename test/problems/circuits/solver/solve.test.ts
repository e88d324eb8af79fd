import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import loadHighs from 'highs';
import { afterEach, expect, test, vi } from 'vitest';
import { toModel } from '../../../../src/problems/circuits/formats/json.js';
import { format, type Instance, parse, type Solution, solve, verify } from '../../../../src/problems/circuits/index.js';
import { start } from '../../../../src/problems/circuits/search.js';
import { searchNeighbourhoods } from '../../../../src/problems/circuits/solver/neighbourhoods.js';
import { openingOf } from '../../../../src/problems/circuits/solver/opening.js';
import { DualSimplex } from '../../../../src/problems/circuits/solver/simplex/dual-simplex.js';
import { Tableau } from '../../../../src/problems/circuits/solver/simplex/tableau.js';
import { cover, feeders, listed } from '../../../../src/problems/circuits/testing/families.js';
import { instanceOf } from '../../../../src/problems/circuits/testing/hidden-plan.js';
import * as testing from '../../../../src/problems/circuits/testing/index.js';
import { toPlain } from '../../../../src/problems/common/columns.js';
import { Random } from '../../../../src/structures/random.js';
import { loadProgram } from '../../../support/fixtures.js';
import { forAll } from '../../../support/property.js';
import { mostAdded } from '../oracle.js';

afterEach(() => vi.restoreAllMocks());

function generated(name: string, seed: number) {
  return testing.kinds.filter((kind) => kind.name === name)[0].make(new Random(seed, name))[0];
}

/** Closes the open slots past the first eleven, so that brute force stays quick. */
function enumerable(instance: Instance): Instance {
  let open = 0;
  return { ...instance, grid: instance.grid.map((row) => row.replaceAll('.', () => (++open > 11 ? '/' : '.'))) };
}

const arbitrary = fc.integer({ min: 1, max: 5 }).chain((size): fc.Arbitrary<Instance> => {
  const each = <Item>(item: fc.Arbitrary<Item>) => fc.array(item, { minLength: size, maxLength: size });
  const shares = each(fc.constantFrom(1, 1, 1, 1, 1, 0.667, 0.5, 0.4, 0.334, 0.333, 0.25, 0));
  return fc.record({
    grid: each(each(fc.constantFrom('.', '.', '.', '.', '/', '/', '/', 'C')).map((slots) => slots.join(''))),
    lists: each(fc.uniqueArray(fc.nat(size - 1), { maxLength: 3 })),
    rowShares: shares,
    columnShares: shares,
    emptyList: fc.constantFrom('none', 'none', 'zero'),
  });
});
const ofKinds = (...names: string[]) =>
  fc.tuple(fc.constantFrom(...names), fc.nat()).map(([name, seed]) => generated(name, seed));
const tiny = fc.oneof(arbitrary, ofKinds('tiny', 'tiny-overlap', 'tiny-cover', 'tiny-squeezed')).map(enumerable);

async function valueOf(instance: Instance) {
  const solution = await solve(instance);
  if (solution.status === 'infeasible') return undefined;
  expect(solution.status).toBe('optimal');
  expect(verify(instance, solution)).toMatchObject({ ok: true, established: 'legal' });
  return 'value' in solution ? solution.value : undefined;
}

test('answers the samples', async () => {
  const solutions = await Promise.all(testing.samples.map((sample) => solve(parse(sample)[0])));
  expect(format(solutions)).toBe('7\nimpossible\n');
  expect(solutions[1]).toMatchObject({ reason: expect.stringContaining('more than its share') });
});

test('a reason blames rules that leave no plan by themselves', () =>
  forAll(tiny, async (instance) => {
    const solution = await solve(instance);
    if (solution.status !== 'infeasible') return;
    const whole = instance.grid.map(() => 1);
    const sharesAlone = mostAdded({ ...instance, lists: whole.map(() => []), emptyList: 'none' });
    const listsAlone = mostAdded({ ...instance, rowShares: whole, columnShares: whole });
    const [blamesShares, blamesLists] = ['share', 'list'].map((rule) => solution.reason.includes(rule));
    if (blamesShares && blamesLists) expect(sharesAlone).toBeDefined();
    else expect(blamesShares ? sharesAlone : listsAlone).toBeUndefined();
  }));

test.each([
  ['2 C/ // 1 2 0 1 1 1 1', 'row 1 holds 1 component, more than the 0 of its list (column 2)'],
  ['2 C/ /C 0 0 1 0.4 1 1', 'row 2 holds 1 of 2 components, more than its share of 0.4'],
  ['2 C/ /C 0 0 1 1 1 0.499', 'column 2 holds 1 of 2 components, more than its share of 0.499'],
])('names the rule that an impossible chip breaks, as the verifier does: %s', async (input, fault) => {
  const [instance] = parse(input);
  expect(await solve(instance)).toEqual({ status: 'infeasible', reason: expect.stringContaining(fault) });
  expect(verify(instance, { status: 'optimal', value: 0, plan: { added: [] } }).message).toBe(fault);
});

test('equals brute force, and reports only true plans and bounds on the way', () =>
  forAll(
    tiny,
    async (instance) => {
      const best = mostAdded(instance);
      expect(await valueOf(instance)).toBe(best);
      const reports: Solution[] = [toPlain(start(toModel(instance)))];
      await solve(instance, { onProgress: (report) => reports.push(report) });
      for (const report of reports) {
        expect(verify(instance, report).ok).toBe(true);
        if ('bound' in report) expect(report.bound).toBeGreaterThanOrEqual(best ?? 0);
        else expect('value' in report ? report.value : undefined).toBe(best);
      }
    },
    1200,
  ));

test('equals a flow with plain branching on chips too large for brute force', () => {
  const program = loadProgram(readFileSync('test/problems/circuits/fixtures/program.cjs', 'utf8'));
  return forAll(
    ofKinds('free', 'identity', 'disjoint', 'overlap', 'tiny-cover'),
    async (instance) =>
      expect(`${(await valueOf(instance)) ?? 'impossible'}\n`).toBe(program(testing.write([instance]))),
    100,
  );
});

test('stays exact when the simplex is led astray by noise', async () => {
  const random = new Random(1);
  const pivot: Tableau['pivot'] = Reflect.get(Tableau.prototype, 'pivot');
  vi.spyOn(Tableau.prototype, 'pivot').mockImplementation(function (this: Tableau, ...move) {
    pivot.apply(this, move);
    this.entries[random.int(0, this.height * this.stride - 1)] += random.pick([0.01, -0.3, 5, Number.NaN]);
    this.rowValue[random.int(0, this.height - 1)] += random.fraction() - 0.5;
  });
  const solved = vi.spyOn(DualSimplex.prototype, 'solve');
  const overlapping = ofKinds('tiny-cover', 'tiny-overlap').map(enumerable);
  await forAll(overlapping, async (instance) => expect(await valueOf(instance)).toBe(mostAdded(instance)), 200);
  expect(solved.mock.calls.length).toBeGreaterThan(200);
});

/** The rules as they stand, with a variable for each slot. */
async function byHighs({ grid, lists, rowShares, columnShares }: Instance) {
  const slots = grid
    .flatMap((text, row) => Array.from(text, (slot, column) => ({ slot, row, column })))
    .filter(({ slot }) => slot !== '/');
  type Weigh = (slot: (typeof slots)[number]) => number;
  const sum = (weigh: Weigh) =>
    slots.map((slot, index) => `${weigh(slot) < 0 ? '-' : '+'} ${Math.abs(weigh(slot))} x${index}`).join(' ');
  const rules: string[] = [];
  const atMostZero = (weigh: Weigh) => rules.push(`${sum(weigh)} <= 0`);
  lists.forEach((list, line) => {
    if (list.length > 0) atMostZero(({ row, column }) => +(row === line) - +list.includes(column));
    if (rowShares[line] < 1) atMostZero(({ row }) => 1000 * +(row === line) - Math.round(1000 * rowShares[line]));
    if (columnShares[line] < 1)
      atMostZero(({ column }) => 1000 * +(column === line) - Math.round(1000 * columnShares[line]));
  });
  const bounds = slots.map(({ slot }, index) => `${+(slot === 'C')} <= x${index} <= 1`);
  const whole = slots.map((_, index) => `x${index}`);
  const added = sum(({ slot }) => +(slot === '.'));
  const program = ['Maximize', added, 'Subject To', ...rules, 'Bounds', ...bounds, 'General', ...whole, 'End'];
  const { Status, ObjectiveValue } = (await loadHighs()).solve(program.join('\n'), { mip_rel_gap: 0 });
  return Status === 'Optimal' ? Math.round(ObjectiveValue) : undefined;
}

test.each([1, 2, 3])('equals HiGHS on the literal integer program, seed %i', async (seed) => {
  const random = new Random(seed);
  for (const parts of [cover(random, 20), feeders(random, 14), listed(random, 10, 2, false)]) {
    expect(await valueOf(instanceOf(parts))).toBe(await byHighs(instanceOf(parts)));
  }
});

test('keeps its value when the chip is mirrored, or gains a dead row and column', () =>
  forAll(
    ofKinds('overlap', 'max-overlap', 'max-cover'),
    async (instance) => {
      const size = instance.grid.length;
      const changed: Instance = {
        grid: [
          ...instance.grid.toReversed().map((row) => `/${Array.from(row).reverse().join('')}`),
          '/'.repeat(size + 1),
        ],
        lists: [...instance.lists.toReversed().map((list) => list.map((column) => size - column)), [0]],
        rowShares: [...instance.rowShares.toReversed(), 0],
        columnShares: [0, ...instance.columnShares.toReversed()],
      };
      expect(await valueOf(changed)).toBe(await valueOf(instance));
    },
    20,
  ));

test('counts shares in exact thousandths', async () => {
  const instance = generated('exact-shares', 1);
  expect(await valueOf(instance)).toBe(750 - toModel(instance).fitted);
});

test('reads an empty list as no rule, or as zero', async () => {
  const [instance] = parse('2 .. .. 0 1 1 1 1 1 1');
  expect(await valueOf(instance)).toBe(4);
  expect(await valueOf({ ...instance, emptyList: 'zero' })).toBe(1);
});

test('the neighbourhoods alone reach the optimum of a cover', async () => {
  const instance = generated('max-cover', 1);
  const best = await valueOf(instance);
  const progress = openingOf(toModel(instance));
  const steps = searchNeighbourhoods(progress, 1);
  for (let left = 20_000; left > 0 && progress.value !== best; left--) steps.next();
  expect(progress.value).toBe(best);
  expect(progress.bound).toBeGreaterThanOrEqual(progress.value);
});

test('a stopped search gives a legal plan and a bound, the same for the same seed', async () => {
  const instance = generated('beyond-cover', 1);
  expect(await solve(instance, { timeLimit: 0 })).toEqual(toPlain(start(toModel(instance))));
  const stopAtFourthReport = () => {
    const stop = new AbortController();
    let reports = 0;
    return solve(instance, { seed: 5, signal: stop.signal, onProgress: () => ++reports === 4 && stop.abort() });
  };
  const solution: Solution = await stopAtFourthReport();
  expect(solution.status).toBe('feasible');
  expect(verify(instance, solution)).toMatchObject({ established: 'legal' });
  expect(await stopAtFourthReport()).toEqual(solution);
});

test('lets timers run while it searches', async () => {
  const solution = await solve(generated('beyond-cover', 1), { signal: AbortSignal.timeout(1) });
  expect(solution).toHaveProperty('bound');
});
