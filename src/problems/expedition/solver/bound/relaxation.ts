import { indicesWhere } from '../network/graph.js';
import type { LinearProgram } from './linear-program.js';

/** The columns in `plus`, less those in `minus`, add up to `least` or more; with `exact`, to just that. */
export interface Constraint {
  readonly plus: readonly number[];
  readonly minus: readonly number[];
  readonly least: number;
  readonly exact?: boolean;
}

export interface Relaxed {
  readonly amounts: Float64Array;
  /** No solution within the present ranges gains more. */
  readonly bound: number;
  /** Moving a column off the end of its range that its sign favours lowers `bound` by this much. */
  readonly netGains: Float64Array;
}

interface Row extends Constraint {
  /** For a cut: how many solutions in a row have had no price for it. */
  idle?: number;
}

/** By how much the amounts exceed what a constraint asks; negative if they break it. */
export function surplus({ plus, minus, least }: Constraint, amounts: Float64Array): number {
  let sum = -least;
  for (const column of plus) sum += amounts[column];
  for (const column of minus) sum -= amounts[column];
  return sum;
}

export const FREE = -1;
const SLICE_SECONDS = 0.1;
const LONGEST_IDLE = 12;
const LEAST_PRICE = 1e-9;

/**
 * A linear program over columns from 0 to 1. HiGHS only suggests a price for each row; the bound is worked out from
 * those here, by weak duality and without rounding, so a poor price gives a weak bound but never a wrong one.
 */
export class Relaxation {
  /** For each column: 0, 1 or FREE. */
  private readonly fixed: Int8Array;
  private rows: Row[] = [];

  constructor(
    private readonly program: LinearProgram,
    private readonly gains: Float64Array,
    constraints: readonly Constraint[],
  ) {
    this.fixed = new Int8Array(gains.length).fill(FREE);
    for (const constraint of constraints) this.add(constraint);
  }

  /** A cut is dropped again once it has long been idle. */
  addCut(cut: Constraint): void {
    this.add({ ...cut, idle: 0 });
  }

  fix(wanted: Int8Array): void {
    for (let column = 0; column < wanted.length; column++) {
      const value = wanted[column];
      if (value === this.fixed[column]) continue;
      this.program.setRange(column, value === 1 ? 1 : 0, value === 0 ? 0 : 1);
      this.fixed[column] = value;
    }
  }

  /** Runs HiGHS in slices, each going on from the last. `infeasible` is proved here; `failed` says nothing. */
  *solve(): Generator<void, Relaxed | 'infeasible' | 'failed'> {
    for (;;) {
      const outcome = this.program.solve(SLICE_SECONDS);
      yield;
      if (outcome === 'stopped') continue;
      if (outcome === 'failed') return outcome;
      if ('ray' in outcome) return this.isContradictory(outcome.ray) ? 'infeasible' : 'failed';
      const prices = outcome.rowPrices.map((price) => -price);
      for (const [index, row] of this.rows.entries()) {
        if (row.idle !== undefined) row.idle = prices[index] > LEAST_PRICE ? 0 : row.idle + 1;
      }
      return { amounts: outcome.amounts, ...this.priceOut(this.gains, prices) };
    }
  }

  /**
   * Farkas's proof: with no gains every solution is worth 0, so prices that bound it below 0 show that there is none.
   * HiGHS gives no ray for a row that the ranges alone break.
   */
  private isContradictory(ray: Float64Array): boolean {
    const { rows, fixed } = this;
    if (ray.length === rows.length && this.priceOut(new Float64Array(fixed.length), ray).bound < 0) return true;
    const count = (columns: readonly number[], test: (value: number) => boolean): number =>
      columns.filter((column) => test(fixed[column])).length;
    const span = (up: readonly number[], down: readonly number[]): number =>
      count(up, (value) => value !== 0) - count(down, (value) => value === 1);
    return rows.some(
      ({ plus, minus, least, exact }) => span(plus, minus) < least || (exact && -span(minus, plus) > least),
    );
  }

  private add(row: Row): void {
    const { plus, minus, least, exact } = row;
    const coefficients = plus.map(() => 1).concat(minus.map(() => -1));
    this.program.addRow({ columns: plus.concat(minus), coefficients, lower: least, upper: exact ? least : Infinity });
    this.rows.push(row);
  }

  private priceOut(gains: Float64Array, prices: Float64Array): Omit<Relaxed, 'amounts'> {
    const { rows, fixed } = this;
    let magnitude = gains.reduce((sum, gain) => sum + Math.abs(gain), 0);
    for (const [index, { plus, minus, least }] of rows.entries()) {
      magnitude += Math.abs(prices[index]) * (plus.length + minus.length + Math.abs(least));
    }
    const scale = exactScale(magnitude);
    const netGains = gains.slice();
    let bound = 0;
    for (const [index, row] of rows.entries()) {
      const price = Math.trunc(prices[index] * scale) / scale;
      const counts = scale >= 1 && (row.exact ? price !== 0 : price > 0);
      if (!counts) continue;
      for (const column of row.plus) netGains[column] += price;
      for (const column of row.minus) netGains[column] -= price;
      bound -= price * row.least;
    }
    for (let column = 0; column < gains.length; column++) {
      bound += fixed[column] === FREE ? Math.max(0, netGains[column]) : fixed[column] * netGains[column];
    }
    return { bound, netGains };
  }

  /** Drops only cuts with room to spare, so that the basis stays whole, and only many at once. */
  dropIdleCuts(amounts: Float64Array): void {
    const { rows } = this;
    const stale = indicesWhere(
      rows.length,
      (index) => (rows[index].idle ?? 0) > LONGEST_IDLE && surplus(rows[index], amounts) > 0.01,
    );
    if (stale.length < 10 + rows.length / 10) return;
    this.program.deleteRows(stale);
    const dropped = new Set(stale);
    this.rows = rows.filter((_, index) => !dropped.has(index));
  }
}

/**
 * A power of two such that, among multiples of its inverse, every sum up to `magnitude` is exact in a double.
 * A bound from prices that are rounded to those multiples therefore has no rounding error.
 */
export function exactScale(magnitude: number): number {
  return 2 ** (51 - Math.ceil(Math.log2(magnitude + 1)));
}
