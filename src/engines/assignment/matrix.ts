import { refuse } from '../plain-data.js';
import { LISTED } from './market.js';
import { Shortlists } from './shortlists.js';
import type { CostMatrix } from './types.js';

/** How many of its cheapest jobs each worker notes at once. If many jobs are spare, it will hardly need more than one. */
const FIRST_CHOICES = { fewSpare: LISTED, manySpare: 4 };

/**
 * A user's matrix, checked in one pass and not copied. Its shorter side is the workers, who all need one of the jobs on
 * the other. Costs are multiplied by `sign`, so that the least is best, and are infinite where forbidden.
 */
export class Matrix {
  readonly workers: number;
  readonly jobs: number;
  /** Whether the workers are the columns. */
  readonly isTall: boolean;
  readonly firstChoices: Shortlists;

  constructor(
    private readonly rows: CostMatrix,
    readonly sign: 1 | -1,
  ) {
    const columns = countColumns(rows);
    this.isTall = rows.length > columns;
    this.workers = Math.min(rows.length, columns);
    this.jobs = Math.max(rows.length, columns);
    this.firstChoices = new Shortlists(
      this.workers,
      FIRST_CHOICES[this.jobs < 1.25 * this.workers ? 'fewSpare' : 'manySpare'],
    );
    // Each worker starts at a job of its own, and goes round. Among equal costs, they then choose different ones.
    const spacing = this.jobs / this.workers;
    if (this.isTall) {
      const started = (row: number): number => Math.min(Math.floor(row / spacing) + 1, columns);
      for (let row = 0; row < rows.length; row++) this.readJob(row, 0, started(row));
      for (let row = 0; row < rows.length; row++) this.readJob(row, started(row), columns);
    } else {
      for (let row = 0; row < rows.length; row++) {
        this.readWorker(row, Math.floor(row * spacing), columns);
        this.readWorker(row, 0, Math.floor(row * spacing));
      }
    }
  }

  cost(worker: number, job: number): number {
    const given = this.isTall ? this.rows[job][worker] : this.rows[worker][job];
    return given === null ? Infinity : this.sign * given;
  }

  costsOf(worker: number): Float64Array {
    const { rows, sign, isTall } = this;
    const costs = new Float64Array(this.jobs);
    const own = rows[worker];
    for (let job = 0; job < costs.length; job++) {
      const given = isTall ? rows[job][worker] : own[job];
      if (typeof given === 'number') costs[job] = sign * given;
      else costs[job] = Infinity;
    }
    return costs;
  }

  private readWorker(row: number, from: number, to: number): void {
    const { sign, firstChoices } = this;
    for (let column = from; ; column++) {
      column = skipDear(this.rows[row], column, to, sign, firstChoices.bars[row]);
      if (column === to) return;
      firstChoices.admit(row, column, this.checkedCost(row, column));
    }
  }

  private readJob(row: number, from: number, to: number): void {
    const { sign, firstChoices } = this;
    for (let column = from; ; column++) {
      column = skipDearToEach(this.rows[row], column, to, sign, firstChoices.bars);
      if (column === to) return;
      firstChoices.admit(column, row, this.checkedCost(row, column));
    }
  }

  private checkedCost(row: number, column: number): number {
    const given = this.rows[row][column];
    if (typeof given === 'number' && this.sign * given > -Infinity) return this.sign * given;
    const expected = `a finite number, or null or ${this.sign * Infinity} to forbid the pair`;
    return refuse(`costs[${row}][${column}]`, expected, given);
  }
}

/** The first column whose entry is below the bar or is malformed; else `to`. */
function skipDear(entries: ArrayLike<number | null>, from: number, to: number, sign: number, bar: number): number {
  for (let column = from; column < to; column++) {
    const given = entries[column];
    if (typeof given === 'number' ? !(sign * given >= bar) : given !== null) return column;
  }
  return to;
}

function skipDearToEach(
  entries: ArrayLike<number | null>,
  from: number,
  to: number,
  sign: number,
  bars: Float64Array,
): number {
  for (let column = from; column < to; column++) {
    const given = entries[column];
    if (typeof given === 'number' ? !(sign * given >= bars[column]) : given !== null) return column;
  }
  return to;
}

function countColumns(rows: CostMatrix): number {
  if (!isList(rows) || ArrayBuffer.isView(rows)) refuse('costs', 'a list of rows', rows);
  for (let row = 0; row < rows.length; row++) {
    if (!isList(rows[row])) refuse(`costs[${row}]`, 'a row (an array or a typed array)', rows[row]);
    const { length } = rows[row];
    if (length !== rows[0].length) refuse(`costs[${row}]`, `a length of ${rows[0].length}, like the first row`, length);
  }
  return rows.length === 0 ? 0 : rows[0].length;
}

function isList(value: unknown): boolean {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}
