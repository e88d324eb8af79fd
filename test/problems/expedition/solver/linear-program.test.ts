import { expect, onTestFinished, test } from 'vitest';
import { LinearProgram } from '../../../../src/problems/expedition/solver/bound/linear-program.js';

const SECONDS = 1000;

/** Items worth 5, 4 and 3 that weigh 4, 3 and 3, in a sack that holds 6. */
async function knapsack() {
  const program = await LinearProgram.create(Float64Array.of(5, 4, 3));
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

test('rows come and go between runs', async () => {
  const program = await knapsack();
  expect(optimumOf(program).gain).toBeCloseTo(7.75);
  expect(optimumOf(program).rowPrices[0]).toBeCloseTo(1.25);
  program.addRow({ columns: [0, 1], coefficients: [1, 1], lower: -Infinity, upper: 1 });
  expect(optimumOf(program).gain).toBeCloseTo(7);
  program.deleteRows([1]);
  expect(optimumOf(program).gain).toBeCloseTo(7.75);
});

test('an infeasible program is a status', async () => {
  const program = await knapsack();
  program.setRange(0, 1, 1);
  program.setRange(1, 1, 1);
  expect(program.solve(SECONDS)).toBe('infeasible');
});

test('a run with no time claims nothing, and the next one goes on', async () => {
  const program = await knapsack();
  expect(program.solve(0)).toBe('stopped');
  expect(optimumOf(program).gain).toBeCloseTo(7.75);
});
