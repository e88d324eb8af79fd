import loadHighs from 'highs';
import { expect, onTestFinished, test } from 'vitest';
import { LinearProgram } from '../../../../src/problems/expedition/solver/bound/linear-program.js';
import { FREE, Relaxation } from '../../../../src/problems/expedition/solver/bound/relaxation.js';

const SECONDS = 1000;
const highs = await loadHighs();

/** Items worth 5, 4 and 3 that weigh 4, 3 and 3, in a sack that holds 6. */
function knapsack(unit = 1) {
  const program = new LinearProgram(
    highs,
    Float64Array.of(5, 4, 3).map((gain) => gain * unit),
  );
  onTestFinished(() => program.dispose());
  program.addRow({ columns: [0, 1, 2], coefficients: [4, 3, 3], lower: -Infinity, upper: 6 });
  return program;
}

function optimumOf(program: LinearProgram) {
  const outcome = program.solve(SECONDS);
  if (typeof outcome === 'string') throw new Error(outcome);
  const { amounts, rowPrices } = outcome;
  return { gain: 5 * amounts[0] + 4 * amounts[1] + 3 * amounts[2], rowPrices };
}

test('rows come and go between runs', () => {
  const program = knapsack();
  expect(optimumOf(program).gain).toBeCloseTo(7.75);
  expect(optimumOf(program).rowPrices[0]).toBeCloseTo(1.25);
  program.addRow({ columns: [0, 1], coefficients: [1, 1], lower: -Infinity, upper: 1 });
  expect(optimumOf(program).gain).toBeCloseTo(7);
  program.deleteRows([1]);
  expect(optimumOf(program).gain).toBeCloseTo(7.75);
});

test('an infeasible program comes with a ray', () => {
  const program = knapsack();
  program.setRange(0, 1, 1);
  program.setRange(1, 1, 1);
  expect(program.solve(SECONDS)).toHaveProperty('ray');
});

test('a run with no time claims nothing, and the next one goes on', () => {
  const program = knapsack();
  expect(program.solve(0)).toBe('stopped');
  expect(optimumOf(program).gain).toBeCloseTo(7.75);
});

test('prices are in the units of the gains, however large', () => {
  expect(optimumOf(knapsack(2e8)).rowPrices[0] / 2e8).toBeCloseTo(1.25);
});

test('once HiGHS has thrown, every run fails', () => {
  const program = knapsack();
  program.setRange(99, 0, 1);
  expect([program.solve(SECONDS), program.solve(SECONDS)]).toEqual(['failed', 'failed']);
});

function outcomeOf(program, constraints, fixed = [FREE, FREE, FREE]) {
  const relaxation = new Relaxation(program, new Float64Array(3), constraints);
  relaxation.fix(Int8Array.from(fixed));
  const steps = relaxation.solve();
  steps.next();
  return steps.next().value;
}

/** Each column is at least the next, and with `least` of 1 the last is also above the first. */
const circle = (least: number) => [
  { plus: [0], minus: [1], least: 0 },
  { plus: [1], minus: [2], least: 0 },
  { plus: [2], minus: [0], least },
];

test.each([
  ['rows that clash', circle(1), undefined],
  ['rows that clash with the ranges', circle(0), [0, FREE, 1]],
  ['an empty row', [{ plus: [], minus: [], least: 1 }], undefined],
  ['an equation that is exceeded', [{ plus: [0, 1], minus: [], least: 1, exact: true }], [1, 1, FREE]],
])('infeasibility is proved for %s', (_, constraints, fixed) => {
  const program = new LinearProgram(highs, new Float64Array(3));
  onTestFinished(() => program.dispose());
  expect(outcomeOf(program, constraints, fixed)).toBe('infeasible');
});

test.each([
  [[]],
  [[1, 1, 1]],
  [[-1, -1, -1]],
  [[Number.NaN, 1, 1]],
  [[Infinity, 0, 0]],
  [[1e-300, 0, 0]],
  [[1e300, 1e300, 1e300]],
])('a false claim of infeasibility is not believed: %j', (ray) => {
  const liar = { addRow() {}, setRange() {}, solve: () => ({ ray: Float64Array.from(ray) }) };
  expect(outcomeOf(liar, circle(0))).toBe('failed');
});
