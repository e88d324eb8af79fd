import type { Highs, Model } from 'highs';
import { discardHighs } from './highs.js';

/** `lower` <= the sum of coefficient times column <= `upper`. No column may appear twice. */
interface Row {
  readonly columns: readonly number[];
  readonly coefficients: readonly number[];
  readonly lower: number;
  readonly upper: number;
}

/** In floating point, so nothing may be proved from it unchecked. */
interface Optimum {
  readonly amounts: Float64Array;
  /** What one more unit of room in each row would gain. */
  readonly rowPrices: Float64Array;
}

/** Prices that are meant to show that the rows contradict each other. They too are only a suggestion. */
interface Contradiction {
  readonly ray: Float64Array;
}

/** HiGHS's tolerances are absolute: it fails on gains near 10^9, and would overlook a unit if they were scaled to 1. */
const LARGEST_GAIN = 2 ** 16;

/**
 * Maximises the gains of columns from 0 to 1, with HiGHS. It may change between runs, which start from the last basis.
 * It never throws: once HiGHS has, every run fails.
 */
export class LinearProgram {
  private model: Model | undefined;
  private newRows: Row[] = [];
  /** What a gain of 1 in HiGHS stands for. It is a power of two, so scaling rounds nothing. */
  private readonly unit: number;

  /** Call `dispose` when done: HiGHS's memory is not garbage collected. */
  constructor(
    private readonly highs: Highs,
    private readonly gains: Float64Array,
  ) {
    const largest = gains.reduce((most, gain) => Math.max(most, Math.abs(gain)), LARGEST_GAIN);
    this.unit = 2 ** Math.ceil(Math.log2(largest / LARGEST_GAIN));
    this.guarded(() => {
      const model = highs.createModel();
      this.model = model;
      model.options.set({ output_flag: false, presolve: 'off' });
      model.changeObjectiveSense(highs.constants.objectiveSense.maximize);
      if (gains.length === 0) return;
      model.addVars(new Float64Array(gains.length), new Float64Array(gains.length).fill(1));
      model.changeColsCost(
        { kind: 'range', from: 0, to: gains.length - 1 },
        gains.map((gain) => gain / this.unit),
      );
    });
  }

  addRow(row: Row): void {
    this.newRows.push(row);
  }

  /** Later rows move up. `rows` must be in increasing order. */
  deleteRows(rows: readonly number[]): void {
    if (rows.length > 0) this.withModel((model) => model.deleteRows({ kind: 'set', indices: rows }));
  }

  setRange(column: number, lower: number, upper: number): void {
    this.withModel((model) => model.changeColBounds(column, lower, upper));
  }

  /** `stopped` means that the time ran out, and `failed` that HiGHS gave up. */
  solve(seconds: number): Optimum | Contradiction | 'stopped' | 'failed' {
    return this.withModel((model) => this.run(model, seconds)) ?? 'failed';
  }

  dispose(): void {
    this.guarded(() => this.model?.dispose());
    this.model = undefined;
  }

  private run(model: Model, seconds: number): Optimum | Contradiction | 'stopped' | 'failed' {
    const { optimal, empty, infeasible, timeLimit } = this.highs.constants.modelStatus;
    // HiGHS holds its time limit against the sum of all runs.
    model.zeroAllClocks();
    model.options.set({ time_limit: seconds });
    const { modelStatus } = model.run();
    if (modelStatus === infeasible) return { ray: model.getDualRay()?.values ?? new Float64Array() };
    if (modelStatus !== optimal && modelStatus !== empty) return modelStatus === timeLimit ? 'stopped' : 'failed';
    const { colValue, rowDual } = model.getSolution();
    return { amounts: colValue, rowPrices: rowDual.map((price) => price * this.unit) };
  }

  private withModel<Result>(action: (model: Model) => Result): Result | undefined {
    const { model } = this;
    if (!model) return undefined;
    return this.guarded(() => {
      this.flush(model);
      return action(model);
    });
  }

  /** A throw may have left HiGHS's memory in any state, so all of it is dropped. */
  private guarded<Result>(action: () => Result): Result | undefined {
    try {
      return action();
    } catch {
      this.model = undefined;
      discardHighs(this.highs);
      return undefined;
    }
  }

  /** Hands over the new rows in one call, since each crossing into WebAssembly is slow. */
  private flush(model: Model): void {
    const { newRows } = this;
    if (newRows.length === 0) return;
    const starts = new Int32Array(newRows.length + 1);
    for (const [index, row] of newRows.entries()) starts[index + 1] = starts[index] + row.columns.length;
    const indices = new Int32Array(starts[newRows.length]);
    const values = new Float64Array(indices.length);
    for (const [index, row] of newRows.entries()) {
      indices.set(row.columns, starts[index]);
      values.set(row.coefficients, starts[index]);
    }
    model.addRows({
      lower: Float64Array.from(newRows, ({ lower }) => lower),
      upper: Float64Array.from(newRows, ({ upper }) => upper),
      matrix: { format: 'csr', numRows: newRows.length, numCols: this.gains.length, starts, indices, values },
    });
    this.newRows = [];
  }
}
