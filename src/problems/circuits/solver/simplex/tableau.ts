/** Entries below this are rounding noise. */
const NEGLIGIBLE = 1e-11;

/**
 * A dense simplex tableau in condensed form: a row for each basic variable, a column for each other one. An entry says
 * how fast the row's variable grows with the column's. Row 0 is the objective, so it holds the reduced gains.
 */
export class Tableau {
  /** Row after row, `stride` apart. */
  readonly entries: Float64Array;
  readonly rowVariable: Int32Array;
  readonly rowValue: Float64Array;
  readonly columnVariable: Int32Array;
  readonly columnValue: Float64Array;
  height = 1;
  /** The columns from here on hold variables that can no longer move, and are not kept up to date. */
  width: number;
  private readonly nonzero: Int32Array;

  constructor(
    readonly stride: number,
    readonly mostRows: number,
  ) {
    this.entries = new Float64Array(stride * mostRows);
    this.rowVariable = new Int32Array(mostRows);
    this.rowValue = new Float64Array(mostRows);
    this.columnVariable = new Int32Array(stride);
    this.columnValue = new Float64Array(stride);
    this.nonzero = new Int32Array(stride);
    this.width = stride;
  }

  copyFrom(other: Tableau): void {
    this.entries.set(other.entries.subarray(0, other.height * other.stride));
    this.rowVariable.set(other.rowVariable);
    this.rowValue.set(other.rowValue);
    this.columnVariable.set(other.columnVariable);
    this.columnValue.set(other.columnValue);
    this.height = other.height;
    this.width = other.width;
  }

  /** Gives a column's variable a new value; the rows follow. */
  move(column: number, value: number): void {
    const { entries, rowValue, stride, height } = this;
    const step = value - this.columnValue[column];
    for (let row = 0; row < height; row++) rowValue[row] += step * entries[row * stride + column];
    this.columnValue[column] = value;
  }

  /** Moves a column's variable until a row's variable reaches `target`, and lets the two change places. */
  pivot(row: number, column: number, target: number): void {
    const { entries, nonzero, rowValue, stride, height, width } = this;
    const start = row * stride;
    const inverse = 1 / entries[start + column];
    const step = (target - rowValue[row]) * inverse;
    entries[start + column] = -1;
    let count = 0;
    for (let other = 0; other < width; other++) {
      const entry = entries[start + other];
      if (Math.abs(entry) > NEGLIGIBLE) {
        entries[start + other] = -entry * inverse;
        nonzero[count++] = other;
      } else entries[start + other] = 0;
    }
    for (let other = 0; other < height; other++) {
      const otherStart = other * stride;
      const factor = entries[otherStart + column];
      if (other === row || Math.abs(factor) <= NEGLIGIBLE) continue;
      rowValue[other] += step * factor;
      entries[otherStart + column] = 0;
      for (let index = 0; index < count; index++) {
        const at = nonzero[index];
        entries[otherStart + at] += factor * entries[start + at];
      }
    }
    rowValue[row] = this.columnValue[column] + step;
    this.columnValue[column] = target;
    const leaving = this.rowVariable[row];
    this.rowVariable[row] = this.columnVariable[column];
    this.columnVariable[column] = leaving;
  }

  /** Sets aside a column whose variable is fixed. The last live column takes its place. */
  retire(column: number): void {
    const { entries, columnVariable, columnValue, stride, height } = this;
    const last = --this.width;
    for (let row = 0; row < height; row++) entries[row * stride + column] = entries[row * stride + last];
    const variable = columnVariable[column];
    const value = columnValue[column];
    columnVariable[column] = columnVariable[last];
    columnValue[column] = columnValue[last];
    columnVariable[last] = variable;
    columnValue[last] = value;
  }

  /** Adds a row for `variable`, the sum of the first variables times their `weights`, which is now worth `value`. */
  addRow(variable: number, weights: Float64Array, value: number): void {
    const { entries, rowVariable, columnVariable, stride, width } = this;
    const added = this.height++;
    const start = added * stride;
    for (let column = 0; column < width; column++) {
      entries[start + column] = columnVariable[column] < weights.length ? weights[columnVariable[column]] : 0;
    }
    for (let row = 1; row < added; row++) {
      const weight = rowVariable[row] < weights.length ? weights[rowVariable[row]] : 0;
      if (weight === 0) continue;
      for (let column = 0; column < width; column++) entries[start + column] += weight * entries[row * stride + column];
    }
    rowVariable[added] = variable;
    this.rowValue[added] = value;
  }

  /** The last row takes its place. */
  dropRow(row: number): void {
    const last = --this.height;
    this.entries.copyWithin(row * this.stride, last * this.stride, (last + 1) * this.stride);
    this.rowVariable[row] = this.rowVariable[last];
    this.rowValue[row] = this.rowValue[last];
  }

  /** The squared length of a row, with 1 for its own variable. */
  squaredLength(row: number): number {
    const { entries } = this;
    let sum = 1;
    for (let at = row * this.stride, end = at + this.width; at < end; at++) sum += entries[at] * entries[at];
    return sum;
  }
}
