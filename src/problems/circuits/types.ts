import type { Feasible, Infeasible, Optimal, Unknown } from '../common/solution.js';

export interface Instance {
  /** The rows of a square chip: `.` is an open slot, `/` an unusable one, and `C` holds a component already. */
  grid: string[];
  /** For each row, the columns that together must hold at least as many components as it does. */
  lists: number[][];
  /** The greatest part of all components that each row may hold: 0 to 1, with at most three decimals. */
  rowShares: number[];
  /** The same for each column. */
  columnShares: number[];
  /** Whether an empty list is no rule (the default), or a sum of zero, which keeps its row empty. */
  emptyList?: 'none' | 'zero';
}

export interface Slot {
  row: number;
  column: number;
}

export interface Plan {
  /** The open slots that get a component. */
  added: Slot[];
}

/** `value` and `bound` count added components only. */
export type Solution = Optimal<number, Plan> | Feasible<Plan> | Unknown | Infeasible;
