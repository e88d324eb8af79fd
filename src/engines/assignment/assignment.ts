import { FieldGuard } from '../input/fields.js';
import { isObject, refuse } from '../plain-data.js';
import { Matrix } from './matrix.js';
import { type Solved, solveOnGrid } from './on-grid.js';
import type { AssignmentOptions, AssignmentResult, CostMatrix, OptimalAssignment } from './types.js';

/**
 * Pairs each row with a column of its own, or each column with a row if they are fewer, at the least total cost. Duals
 * prove the result, or a shortage shows that there is none. A malformed matrix throws `InputError`.
 */
export function assignment(costs: CostMatrix, options: AssignmentOptions = {}): AssignmentResult {
  const matrix = new Matrix(costs, signOf(options));
  const found = solveOnGrid(matrix);
  if ('market' in found) return inUsersTerms(matrix, found);
  const [workers, jobs] = [found.workers, found.jobs].map((list) => list.sort((one, other) => one - other));
  return { status: 'infeasible', shortage: bySide(matrix, workers, jobs) };
}

function signOf(options: AssignmentOptions): 1 | -1 {
  if (!isObject(options)) refuse('options', 'an object, such as { maximize: true }', options);
  new FieldGuard({ maximize: ['max', 'maximum', 'minimize', 'minimise'] }).check(options);
  const { maximize = false } = options;
  if (typeof maximize !== 'boolean') refuse('maximize', 'true or false', maximize);
  return maximize ? -1 : 1;
}

function inUsersTerms(matrix: Matrix, { market, grid, exact, rounding }: Solved): OptimalAssignment {
  const { sign, isTall } = matrix;
  const lowest = market.prices.reduce((least, price) => Math.min(least, price), Infinity);
  const ofWorkers = Array.from(market.outlays, (outlay) => grid.toNumber(sign * (outlay - lowest)));
  const ofJobs = Array.from(market.prices, (price) => grid.toNumber(sign * (lowest - price)));
  const total = exact.multiply(sign);
  return {
    status: 'optimal',
    cost: total.toNumber(),
    columns: Array.from(isTall ? market.holderOf : market.jobOf, (column) => (column < 0 ? null : column)),
    duals: bySide(matrix, ofWorkers, ofJobs),
    exact: total,
    rounding,
  };
}

function bySide({ isTall }: Matrix, workers: number[], jobs: number[]): { rows: number[]; columns: number[] } {
  return isTall ? { rows: jobs, columns: workers } : { rows: workers, columns: jobs };
}
