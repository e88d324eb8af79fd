// Assignments of a user's costs, found by the method for whole ones.
//
// Every cost is rounded down to a grid, and a huge one is cut down to the grid's end. That makes no assignment dearer,
// so the duals hold for the true costs. Only the chosen costs need lie on the grid for the result to be exact. The grid
// is therefore fitted to a sample, and again if the choice shows that it was wrong.
import { type Exactness, Grid } from '../input/grid.js';
import { EXACT } from '../plain-data.js';
import { type Costs, Market } from './market.js';
import type { Matrix } from './matrix.js';
import type { Shortage } from './paths.js';
import { Shortlists } from './shortlists.js';
import { byPathsAlone, cheapestAssignment } from './solve.js';

/** With up to 15 digits, no decimal is mistaken for another. */
const MOST_DECIMAL_STEPS = 1e15;
/** This leaves room for prices, and for costs outside the sample. */
const MOST_ROUNDED_STEPS = 2 ** 48;
const SAMPLED_WORKERS = 4;
/** A cost this many times the ones that matter is taken to stand for "never", and may not make the grid coarse. */
const HUGE = 10_000;

export interface Solved extends Exactness {
  readonly market: Market;
  /** The market counts in its steps. */
  readonly grid: Grid;
}

/** Each round makes the sample larger, the room for sums wider, or the grid far finer than any before. */
export function solveOnGrid(matrix: Matrix): Solved | Shortage {
  const { costs: firstCosts, width } = matrix.firstChoices;
  const leastCosts = firstCosts.filter((_, place) => place % width === 0);
  let sample = withoutHuge([firstCosts, ...costsOfSome(matrix, SAMPLED_WORKERS)], leastCosts);
  // Whether some assignment has all its costs in the sample, so that only sums can overflow.
  let holdsAnAssignment = false;
  let mostSteps = EXACT;
  let errorToBeat = Infinity;
  for (;;) {
    const grid = gridFor(sample, mostSteps);
    const costs = inSteps(matrix, grid);
    let market = cheapestAssignment(costs);
    // An exact grid is not given up only because an auction went too high.
    if (market instanceof Market && market.overflowed && holdsAnAssignment && grid.error === 0)
      market = byPathsAlone(costs);
    if (!(market instanceof Market)) return market;
    if (!market.overflowed) {
      const chosen = Float64Array.from(market.jobOf, (job, worker) => matrix.cost(worker, job));
      if (chosen.every((cost) => liesOn(grid, cost))) return { market, grid, exact: grid.total(chosen), rounding: 0 };
      if (grid.error === 0) sample.push(chosen);
      else {
        // The grid may be coarse for the sake of costs that were not chosen.
        sample = [leastCosts, chosen];
        const { error } = gridFor(sample, mostSteps);
        if (HUGE * error >= Math.min(errorToBeat, grid.error)) {
          return { market, grid, exact: grid.total(chosen), rounding: grid.rounding(matrix.workers) };
        }
        errorToBeat = error;
      }
    } else if (holdsAnAssignment) mostSteps /= 32;
    else sample = costsOfSome(matrix, matrix.workers);
    holdsAnAssignment = true;
  }
}

function costsOfSome(matrix: Matrix, most: number): Float64Array[] {
  const count = Math.min(most, matrix.workers);
  return Array.from({ length: count }, (_, part) =>
    matrix.costsOf(Math.floor(((part + 0.5) * matrix.workers) / count)),
  );
}

function withoutHuge(sample: Float64Array[], leastCosts: Float64Array): Float64Array[] {
  const usual = leastCosts.reduce((most, cost) => Math.max(most, Math.abs(cost)), 0) || Infinity;
  return sample.map((costs) =>
    costs.some((cost) => cost > HUGE * usual) ? costs.filter((cost) => cost <= HUGE * usual) : costs,
  );
}

function gridFor(sample: readonly Float64Array[], mostSteps: number): Grid {
  const grid = Grid.fitting(sample, mostSteps - 1);
  if (grid.isWhole) return grid;
  const decimal = Grid.fitting(sample, Math.min(mostSteps, MOST_DECIMAL_STEPS));
  return decimal.error === 0 ? decimal : Grid.fitting(sample, (mostSteps / EXACT) * MOST_ROUNDED_STEPS);
}

function liesOn(grid: Grid, cost: number): boolean {
  const steps = grid.toSteps(cost);
  return grid.toNumber(steps) === cost && (grid.isWhole || Math.abs(steps) <= MOST_DECIMAL_STEPS);
}

function inSteps(matrix: Matrix, grid: Grid): Costs {
  const { workers, jobs } = matrix;
  const firstChoices = new Shortlists(workers, matrix.firstChoices.width);
  for (const list of ['jobs', 'costs', 'bars'] as const) firstChoices[list].set(matrix.firstChoices[list]);
  roundDown(firstChoices.costs, grid);
  roundDown(firstChoices.bars, grid);
  const known = Array.from<Float64Array | undefined>({ length: workers });
  return { workers, jobs, firstChoices, of: (worker) => (known[worker] ??= roundDown(matrix.costsOf(worker), grid)) };
}

/** Turns costs into steps, in place. */
function roundDown(costs: Float64Array, grid: Grid): Float64Array {
  const { isWhole } = grid;
  for (let index = 0; index < costs.length; index++) {
    const cost = costs[index];
    let steps = isWhole ? Math.floor(cost) : grid.toSteps(cost);
    if (!isWhole) steps -= Number(grid.toNumber(steps) > cost);
    costs[index] = steps < EXACT || cost === Infinity ? steps : EXACT;
  }
  return costs;
}
