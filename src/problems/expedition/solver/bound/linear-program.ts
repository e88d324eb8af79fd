import type { Highs, InitOptions, Model, VariableType } from 'highs';

export interface Column {
  /** Its coefficient in the objective, which is maximised; 0 by default. */
  readonly gain?: number;
  /** 0 by default. */
  readonly lower?: number;
  /** 1 by default. */
  readonly upper?: number;
  readonly integer?: boolean;
}

/** `lower` <= the sum of coefficient times column <= `upper`. No column may appear twice. */
export interface Row {
  readonly columns: readonly number[];
  /** All 1 by default. */
  readonly coefficients?: readonly number[];
  readonly lower?: number;
  readonly upper?: number;
}

export interface RunOptions {
  /** For this run alone. */
  readonly seconds?: number;
  /** Options of HiGHS by their own names. They stay set for later runs. */
  readonly settings?: Readonly<Record<string, boolean | number | string>>;
}

export interface BranchOptions extends RunOptions {
  /** A value for each column, to start from. One that breaks a row is ignored. */
  readonly start?: Float64Array;
}

/** All in floating point: recheck a plan in integers, and round a bound with a margin. */
export interface Outcome {
  readonly status: 'optimal' | 'infeasible' | 'stopped';
  /** The best solution, if there is one. */
  readonly values?: Float64Array;
  /** No solution gains more. Infinite where nothing is known. */
  readonly bound: number;
}

export interface RelaxedOutcome extends Outcome {
  /** With an optimum: what one more unit of room in each row would gain. */
  readonly rowPrices?: Float64Array;
}

type Loader = (options: InitOptions) => Promise<Highs>;

let runtime: Promise<Highs> | undefined;

async function loadHighs(): Promise<Highs> {
  // The package describes its ES module with CommonJS types, which put the loader one level too deep.
  const load = (await import('highs')).default as unknown as Loader;
  return load({ print: () => {}, printErr: () => {} });
}

/** A sparse maximisation problem for HiGHS. It may grow between runs, which then start from the last basis. */
export class IntegerProgram {
  private readonly model: Model;
  private readonly types: VariableType[] = [];
  private newColumns: Column[] = [];
  private newRows: Row[] = [];

  /** Loads HiGHS on first use. Call `dispose` when done: its memory is not garbage collected. */
  static async create(): Promise<IntegerProgram> {
    runtime ??= loadHighs();
    return new IntegerProgram(await runtime);
  }

  private constructor(private readonly highs: Highs) {
    this.model = highs.createModel();
    this.model.options.set({ output_flag: false, mip_rel_gap: 0 });
    this.model.changeObjectiveSense(highs.constants.objectiveSense.maximize);
  }

  get columnCount(): number {
    return this.types.length;
  }

  /** Returns the column's index. */
  addColumn(column: Column): number {
    this.newColumns.push(column);
    return this.types.push(column.integer ? 1 : 0) - 1;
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

  /** Solves with every column continuous. */
  relax(options: RunOptions = {}): RelaxedOutcome {
    this.prepare(options);
    const status = this.run();
    if (status !== 'optimal') return { status, bound: status === 'infeasible' ? -Infinity : Infinity };
    const { colValue, rowDual } = this.model.getSolution();
    const bound = this.model.getObjectiveValue();
    return { status, bound, values: colValue, rowPrices: rowDual };
  }

  /** Solves by branch and cut, to a relative gap of 0. */
  solve(options: BranchOptions = {}): Outcome {
    if (!this.types.includes(1)) return this.relax(options);
    const { model } = this;
    this.prepare(options);
    model.changeColsIntegrality({ kind: 'range', from: 0, to: this.columnCount - 1 }, this.types);
    if (options.start) model.setSolution({ colValue: options.start });
    const status = this.run();
    const found = model.info.get('primal_solution_status') === this.highs.constants.solutionStatus.feasible;
    const values = found ? model.getSolution().colValue : undefined;
    const bound = status === 'infeasible' ? -Infinity : this.dualBound();
    model.clearIntegrality();
    return { status, values, bound };
  }

  dispose(): void {
    this.model.dispose();
  }

  private prepare({ seconds = Infinity, settings }: RunOptions): void {
    this.flush();
    // HiGHS holds its time limit against the sum of all runs.
    this.model.zeroAllClocks();
    this.model.options.set({ ...settings, time_limit: Math.min(Math.max(seconds, 0), Number.MAX_SAFE_INTEGER) });
  }

  private run(): Outcome['status'] {
    const { optimal, empty, infeasible } = this.highs.constants.modelStatus;
    const { modelStatus } = this.model.run();
    if (modelStatus === optimal || modelStatus === empty) return 'optimal';
    return modelStatus === infeasible ? 'infeasible' : 'stopped';
  }

  /** After a failure inside HiGHS, its figure means nothing. */
  private dualBound(): number {
    const { optimal, timeLimit, solutionLimit } = this.highs.constants.modelStatus;
    const sound: number[] = [optimal, timeLimit, solutionLimit];
    const bound = Number(this.model.info.get('mip_dual_bound'));
    return sound.includes(this.model.getModelStatus()) && Number.isFinite(bound) ? bound : Infinity;
  }

  /** Hands over what was added since the last run, in two calls, since each crossing into WebAssembly is slow. */
  private flush(): void {
    const { model, newColumns, newRows } = this;
    if (newColumns.length > 0) {
      model.addVars(
        Float64Array.from(newColumns, ({ lower = 0 }) => lower),
        Float64Array.from(newColumns, ({ upper = 1 }) => upper),
      );
      model.changeColsCost(
        { kind: 'range', from: this.columnCount - newColumns.length, to: this.columnCount - 1 },
        Float64Array.from(newColumns, ({ gain = 0 }) => gain),
      );
    }
    if (newRows.length > 0) {
      const starts = new Int32Array(newRows.length + 1);
      for (const [index, row] of newRows.entries()) starts[index + 1] = starts[index] + row.columns.length;
      const indices = new Int32Array(starts[newRows.length]);
      const values = new Float64Array(indices.length).fill(1);
      for (const [index, row] of newRows.entries()) {
        indices.set(row.columns, starts[index]);
        if (row.coefficients) values.set(row.coefficients, starts[index]);
      }
      model.addRows({
        lower: Float64Array.from(newRows, ({ lower = -Infinity }) => lower),
        upper: Float64Array.from(newRows, ({ upper = Infinity }) => upper),
        matrix: { format: 'csr', numRows: newRows.length, numCols: this.columnCount, starts, indices, values },
      });
    }
    this.newColumns = [];
    this.newRows = [];
  }
}
