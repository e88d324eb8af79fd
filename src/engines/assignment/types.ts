import type { Exactness } from '../input/grid.js';

/** Rows of equal length, as arrays or typed arrays. `null`, or the infinity that nobody would choose, forbids a pair. */
export type CostMatrix = readonly ArrayLike<number | null>[];

export interface AssignmentOptions {
  /** Seek the greatest total, not the least. */
  readonly maximize?: boolean;
}

export interface OptimalAssignment extends Exactness {
  status: 'optimal';
  cost: number;
  /** The column of each row. Only if there are more rows than columns do some get `null`. */
  columns: (number | null)[];
  /**
   * Why no assignment is cheaper. No allowed pair costs less than the duals of its row and its column, no dual of the
   * longer side is positive, and all of them add up to `cost`, within `rounding`. With `maximize`, no pair is worth
   * more, and no dual of the longer side is negative.
   */
  duals: { rows: number[]; columns: number[] };
}

export interface InfeasibleAssignment {
  status: 'infeasible';
  /**
   * Some rows, and all the columns that are allowed to any of them, which are too few. If the matrix has more rows than
   * columns, it is the other way round.
   */
  shortage: { rows: number[]; columns: number[] };
}

export type AssignmentResult = OptimalAssignment | InfeasibleAssignment;
