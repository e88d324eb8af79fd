import type { LinearProgram } from './linear-program.js';
import { Tableau } from './tableau.js';

// These tolerances steer the pivots only. Every bound that `solve` gives is recomputed exactly by the program.
const SMALLEST_BREACH = 1e-6;
const SMALLEST_PIVOT = 1e-7;
/** Each gain is lowered by about this much, which breaks the ties that would let the pivots cycle. */
const TIE_BREAK = 1e-7;
const PIVOTS_PER_ROW = 20;
/** An inequality this far from its limit loses its row. */
const AMPLE_SLACK = 2.5;

/**
 * A dual simplex for branch and bound on up to a few hundred variables. An inequality has a row only while it matters.
 * In the tableau, inequality k's left side is the variable numbered k past the program's own.
 * Between calls of `solve`, bounds and limits may only tighten, unless the caller restarts or restores a tableau.
 */
export class DualSimplex {
  readonly tableau: Tableau;
  /** The latest solution. */
  readonly values: Float64Array;
  private readonly count: number;
  private readonly weights: Float64Array;
  private readonly candidates: Int32Array;
  private readonly ratios: Float64Array;
  /** For each inequality, the latest scan in which it had a place in the tableau. */
  private readonly seenInScan: number[] = [];
  private scans = 0;

  constructor(readonly program: LinearProgram) {
    this.count = program.gains.length;
    this.tableau = new Tableau(this.count, 2 * this.count + 2);
    this.values = new Float64Array(this.count);
    this.weights = new Float64Array(this.count);
    this.candidates = new Int32Array(this.count);
    this.ratios = new Float64Array(this.count);
    this.restart();
  }

  /** Forgets the basis, and the rounding errors with it. */
  restart(): void {
    const { tableau, count } = this;
    tableau.height = 1;
    tableau.width = count;
    tableau.rowValue[0] = 0;
    tableau.columnValue.fill(0);
    for (let variable = 0; variable < count; variable++) {
      tableau.columnVariable[variable] = variable;
      tableau.entries[variable] = this.program.gains[variable] - TIE_BREAK * (1 + ((variable * 0.618034) % 1));
    }
  }

  /** A true upper bound, -Infinity if there is no solution. It stops early once the bound is below `cutoff`. */
  solve(cutoff: number): number {
    const bound = this.optimise(cutoff);
    if (bound !== undefined) return bound;
    this.restart();
    return this.optimise(cutoff) ?? this.provenBound();
  }

  /**
   * Of the variables from `first` on, the one that lies furthest from a whole number when measured along its row, which
   * is how far a branching on it pushes the solution. -1 if all are whole.
   */
  mostFractional(first: number): number {
    const { tableau } = this;
    let chosen = -1;
    let furthest = 0;
    for (let row = 1; row < tableau.height; row++) {
      const variable = tableau.rowVariable[row];
      const value = tableau.rowValue[row];
      if (variable < first || !(value > this.lowerOf(variable) && value < this.upperOf(variable))) continue;
      const fraction = value - Math.floor(value);
      if (variable >= this.count || fraction * (1 - fraction) < 10 * SMALLEST_BREACH) continue;
      const distance = (fraction * (1 - fraction)) / tableau.squaredLength(row);
      if (distance > furthest) {
        furthest = distance;
        chosen = variable;
      }
    }
    return chosen;
  }

  /** `undefined` if rounding has led the pivots astray. */
  private optimise(cutoff: number): number | undefined {
    const { tableau } = this;
    this.seatColumns();
    for (let left = PIVOTS_PER_ROW * tableau.mostRows; left > 0; left--) {
      if (tableau.rowValue[0] < cutoff - 0.01) {
        const bound = this.provenBound();
        if (bound < cutoff) return bound;
      }
      const row = this.mostBreachedRow();
      if (row > 0) {
        if (!this.mend(row)) return this.provesInfeasible(row) ? Number.NEGATIVE_INFINITY : undefined;
      } else if (!this.admitBreached()) {
        const bound = this.provenBound();
        return Math.abs(bound - tableau.rowValue[0]) < 0.25 ? bound : undefined;
      }
    }
    this.readValues();
    return undefined;
  }

  private lowerOf(variable: number): number {
    return variable < this.count ? this.program.lower[variable] : Number.NEGATIVE_INFINITY;
  }

  private upperOf(variable: number): number {
    const { program, count } = this;
    return variable < count ? program.upper[variable] : program.inequalities[variable - count].limit;
  }

  /** Puts each nonbasic variable at the bound that its reduced gain favours. */
  private seatColumns(): void {
    const { tableau } = this;
    for (let column = tableau.width - 1; column >= 0; column--) {
      const variable = tableau.columnVariable[column];
      const lower = this.lowerOf(variable);
      const upper = this.upperOf(variable);
      const seat = variable >= this.count || tableau.entries[column] > 0 ? upper : lower;
      if (seat !== tableau.columnValue[column]) tableau.move(column, seat);
      if (lower === upper) tableau.retire(column);
    }
  }

  /** The row furthest outside its bounds, by the steepest edge; 0 if all are inside. */
  private mostBreachedRow(): number {
    const { tableau } = this;
    let worstRow = 0;
    let worst = 0;
    for (let row = 1; row < tableau.height; row++) {
      const variable = tableau.rowVariable[row];
      const value = tableau.rowValue[row];
      const breach = Math.max(value - this.upperOf(variable), this.lowerOf(variable) - value);
      if (breach < SMALLEST_BREACH || breach * breach <= worst) continue;
      const steepness = (breach * breach) / tableau.squaredLength(row);
      if (steepness > worst) {
        worst = steepness;
        worstRow = row;
      }
    }
    return worstRow;
  }

  /** Brings a row to its bound through the cheapest columns. One that runs out of range on the way just flips. */
  private mend(row: number): boolean {
    const { tableau, candidates, ratios } = this;
    const variable = tableau.rowVariable[row];
    const rising = tableau.rowValue[row] < this.lowerOf(variable);
    const target = rising ? this.lowerOf(variable) : this.upperOf(variable);
    for (let left = this.gatherCandidates(row, rising ? 1 : -1); left > 0; left--) {
      let cheapest = 0;
      for (let index = 1; index < left; index++) if (ratios[index] < ratios[cheapest]) cheapest = index;
      const column = candidates[cheapest];
      const lower = this.lowerOf(tableau.columnVariable[column]);
      const upper = this.upperOf(tableau.columnVariable[column]);
      const reach = (upper - lower) * Math.abs(tableau.entries[row * tableau.stride + column]);
      if (reach > Math.abs(target - tableau.rowValue[row]) - SMALLEST_BREACH) {
        tableau.pivot(row, column, target);
        return true;
      }
      tableau.move(column, tableau.columnValue[column] === upper ? lower : upper);
      candidates[cheapest] = candidates[left - 1];
      ratios[cheapest] = ratios[left - 1];
    }
    return false;
  }

  /** Lists the columns that can push a row in a direction, with what each loses for one unit of the row. */
  private gatherCandidates(row: number, direction: number): number {
    const { entries, columnVariable, columnValue, stride, width } = this.tableau;
    let found = 0;
    for (let column = 0; column < width; column++) {
      const entry = direction * entries[row * stride + column];
      if (Math.abs(entry) < SMALLEST_PIVOT) continue;
      const atUpper = columnValue[column] === this.upperOf(columnVariable[column]);
      if (atUpper === entry > 0) continue;
      this.candidates[found] = column;
      this.ratios[found++] = -entries[column] / entry;
    }
    return found;
  }

  private readValues(): void {
    const { tableau, values, count } = this;
    for (let column = 0; column < count; column++) {
      if (tableau.columnVariable[column] < count) values[tableau.columnVariable[column]] = tableau.columnValue[column];
    }
    for (let row = 1; row < tableau.height; row++) {
      if (tableau.rowVariable[row] < count) values[tableau.rowVariable[row]] = tableau.rowValue[row];
    }
  }

  /** Gives rows to inequalities that the solution breaks, in place of those that it keeps with room to spare. */
  private admitBreached(): boolean {
    const { tableau, values, weights, seenInScan, count } = this;
    const { inequalities } = this.program;
    this.readValues();
    const scan = this.markPresent();
    let admitted = false;
    for (let index = 0; index < inequalities.length; index++) {
      if (seenInScan[index] === scan) continue;
      const { plus, minus, limit } = inequalities[index];
      const value = sumOf(plus, values) - sumOf(minus, values);
      if (value < limit + 10 * SMALLEST_BREACH) continue;
      if (!admitted) this.dropSlackRows();
      admitted = true;
      if (tableau.height === tableau.mostRows) break;
      weights.fill(0);
      for (const variable of plus) weights[variable]++;
      for (const variable of minus) weights[variable]--;
      tableau.addRow(count + index, weights, value);
    }
    return admitted;
  }

  private markPresent(): number {
    const { tableau, seenInScan, count } = this;
    const scan = ++this.scans;
    while (seenInScan.length < this.program.inequalities.length) seenInScan.push(0);
    for (let column = 0; column < tableau.width; column++) {
      if (tableau.columnVariable[column] >= count) seenInScan[tableau.columnVariable[column] - count] = scan;
    }
    for (let row = 1; row < tableau.height; row++) {
      if (tableau.rowVariable[row] >= count) seenInScan[tableau.rowVariable[row] - count] = scan;
    }
    return scan;
  }

  private dropSlackRows(): void {
    const { tableau, count } = this;
    const spare = tableau.height === tableau.mostRows ? -1 : AMPLE_SLACK;
    for (let row = tableau.height - 1; row > 0; row--) {
      const variable = tableau.rowVariable[row];
      if (variable >= count && tableau.rowValue[row] < this.upperOf(variable) - spare) tableau.dropRow(row);
    }
  }

  private provenBound(): number {
    this.program.clearPrices(true);
    this.priceColumns(0, 1);
    return this.program.pricedBound();
  }

  /** A row that no column can mend is a sum of inequalities that nothing within the bounds can keep. */
  private provesInfeasible(row: number): boolean {
    const { tableau, program, count } = this;
    const variable = tableau.rowVariable[row];
    const direction = tableau.rowValue[row] < this.lowerOf(variable) ? 1 : -1;
    const scale = 64 / Math.sqrt(tableau.squaredLength(row));
    program.clearPrices(false);
    if (variable >= count) program.priceOut(variable - count, scale);
    this.priceColumns(row, direction * scale);
    return program.pricedBound() < 0;
  }

  private priceColumns(row: number, scale: number): void {
    const { entries, columnVariable, stride, width } = this.tableau;
    for (let column = 0; column < width; column++) {
      const inequality = columnVariable[column] - this.count;
      if (inequality >= 0) this.program.priceOut(inequality, scale * entries[row * stride + column]);
    }
  }
}

function sumOf(variables: readonly number[], values: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < variables.length; index++) sum += values[variables[index]];
  return sum;
}
