import { expect, onTestFinished, test } from 'vitest';
import { IntegerProgram } from '../../../../src/problems/expedition/solver/bound/linear-program.js';

/** Items worth 5, 4 and 3 that weigh 4, 3 and 3, in a sack that holds 6. */
async function knapsack() {
  const program = await IntegerProgram.create();
  onTestFinished(() => program.dispose());
  const columns = [5, 4, 3].map((gain) => program.addColumn({ gain, integer: true }));
  program.addRow({ columns, coefficients: [4, 3, 3], upper: 6 });
  return program;
}

test('relaxed and integer runs alternate on a growing program', async () => {
  const program = await knapsack();
  expect(program.relax().bound).toBeCloseTo(7.75);
  const outcome = program.solve({ start: Float64Array.of(1, 0, 0) });
  expect(outcome.status).toBe('optimal');
  expect(outcome.bound).toBeCloseTo(7);
  expect(outcome.values?.map((value) => Math.abs(Math.round(value)))).toEqual(Float64Array.of(0, 1, 1));
  const relaxed = program.relax();
  expect(relaxed.rowPrices?.[0]).toBeCloseTo(1.25);
  program.addRow({ columns: [1, 2], upper: 1 });
  expect(program.solve().bound).toBeCloseTo(5);
  program.deleteRows([1]);
  expect(program.solve().bound).toBeCloseTo(7);
});

test('an infeasible program is a status', async () => {
  const program = await knapsack();
  program.setRange(0, 1, 1);
  program.setRange(1, 1, 1);
  expect(program.solve()).toMatchObject({ status: 'infeasible', values: undefined, bound: -Infinity });
});

test('a run with no time keeps a true bound', async () => {
  const program = await knapsack();
  expect(program.solve({ seconds: 0 }).bound).toBeGreaterThanOrEqual(7);
});
