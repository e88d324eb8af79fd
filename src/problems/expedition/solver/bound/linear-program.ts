import type { Highs, InitOptions, Model } from 'highs';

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

type Loader = (options: InitOptions) => Promise<Highs>;

let runtime: Promise<Highs> | undefined;

async function loadHighs(): Promise<Highs> {
  // The package describes its ES module with CommonJS types, which put the loader one level too deep.
  const load = (await import('highs')).default as unknown as Loader;
  return load({ print: () => {}, printErr: () => {} });
}

/** Maximises the gains of columns from 0 to 1, with HiGHS. It may change between runs, which start from the last basis. */
export class LinearProgram {
  private readonly model: Model;
  private newRows: Row[] = [];

  /** Loads HiGHS on first use. Call `dispose` when done: its memory is not garbage collected. */
  static async create(gains: Float64Array): Promise<LinearProgram> {
    runtime ??= loadHighs();
    return new LinearProgram(await runtime, gains);
  }

  private constructor(
    private readonly highs: Highs,
    private readonly gains: Float64Array,
  ) {
    const model = highs.createModel();
    this.model = model;
    model.options.set({ output_flag: false, presolve: 'off' });
    model.changeObjectiveSense(highs.constants.objectiveSense.maximize);
    if (gains.length === 0) return;
    model.addVars(new Float64Array(gains.length), new Float64Array(gains.length).fill(1));
    model.changeColsCost({ kind: 'range', from: 0, to: gains.length - 1 }, gains);
  }

  addRow(row: Row): void {
    this.newRows.push(row);
  }

  /** Later rows move up. `rows` must be in increasing order. */
  deleteRows(rows: readonly number[]): void {
    this.flush();
    if (rows.length > 0) this.model.deleteRows({ kind: 'set', indices: rows });
  }

  setRange(column: number, lower: number, upper: number): void {
    this.flush();
    this.model.changeColBounds(column, lower, upper);
  }

  /** `stopped` means that the time ran out, or that HiGHS gave up. */
  solve(seconds: number): Optimum | 'infeasible' | 'stopped' {
    const { model } = this;
    const { optimal, empty, infeasible } = this.highs.constants.modelStatus;
    this.flush();
    // HiGHS holds its time limit against the sum of all runs.
    model.zeroAllClocks();
    model.options.set({ time_limit: seconds });
    const { modelStatus } = model.run();
    if (modelStatus !== optimal && modelStatus !== empty) return modelStatus === infeasible ? 'infeasible' : 'stopped';
    const { colValue, rowDual } = model.getSolution();
    return { amounts: colValue, rowPrices: rowDual };
  }

  dispose(): void {
    this.model.dispose();
  }

  /** Hands over the new rows in one call, since each crossing into WebAssembly is slow. */
  private flush(): void {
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
    this.model.addRows({
      lower: Float64Array.from(newRows, ({ lower }) => lower),
      upper: Float64Array.from(newRows, ({ upper }) => upper),
      matrix: { format: 'csr', numRows: newRows.length, numCols: this.gains.length, starts, indices, values },
    });
    this.newRows = [];
  }
}
