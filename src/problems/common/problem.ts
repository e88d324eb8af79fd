// The large interface, which the built-in problems meet. It speaks in a problem's model: its form in typed arrays.
import type { Judging } from '../../testable.js';
import type { Scanner } from '../../text/scanner.js';
import type { Answers } from './answers.js';
import type { Schema, SolutionShape } from './json.js';
import type { TellingOptions } from './narration.js';
import type { AnySolution, ProofOptions, SearchOptions } from './solution.js';
import type { Testing } from './testing.js';

/**
 * Each part is a module of the problem's folder, loaded only when asked for. A `Result` is the public solution, with
 * its long lists in columns. Models and results are plain data, so that they can be sent to a worker.
 */
export interface Problem<Model = unknown, Value = unknown, Result extends AnySolution<Value> = AnySolution<Value>> {
  readonly id: string;
  /** Its name in the contest. */
  readonly title: string;
  readonly contest: string;
  /** Where online judges have it: `QOJ 5701`. */
  readonly judgeNumbers?: readonly string[];
  /** What it really is, in a few words. */
  readonly summary: string;
  /** What it asks, in two sentences. */
  readonly task: string;
  readonly judging: Judging;
  /** Whether `solve` can add a proof. */
  readonly proves?: boolean;
  readonly settings?: readonly Setting<Model>[];
  readonly queries?: Queries<Model>;
  text(): Promise<TextFormat<Model, Result>>;
  json(): Promise<JsonFormat<Model>>;
  answers(): Promise<Answers<Model, Value>>;
  solver(): Promise<Solver<Model, Result>>;
  verifier(): Promise<Verifier<Model>>;
  explainer(): Promise<{ explain(model: Model, result: Result, options: ReportOptions): string }>;
  painter(): Promise<{ draw(model: Model, result: Result, options: ReportOptions): string }>;
  testing(): Promise<Testing<Model>>;
  /** For an NP-hard problem: its search, for hosts that run it in workers under a hard deadline. */
  search?(): Promise<Search<Model, Result>>;
}

/** A flag that sets a field for which the statement's format has no place. */
export interface Setting<Model> {
  readonly flag: string;
  readonly choices: readonly string[];
  readonly description: string;
  apply(model: Model, choice: string): Model;
}

/** The choice for each setting that was given, by its flag. */
export type Choices = Readonly<Record<string, string>>;

/** For a problem whose `--case` picks a query, not an instance. */
export interface Queries<Model> {
  count(model: Model): number;
  /** The model with that one query (from 0). */
  only(model: Model, query: number): Model;
}

/** The statement's input and output. */
export interface TextFormat<Model, Result> {
  /** Reads and checks a whole file. */
  read(scanner: Scanner): Model[];
  format(results: readonly Result[], options?: { firstCase?: number }): string;
}

export interface JsonFormat<Model, Instance = unknown, Value = unknown, Plan = unknown> {
  readonly instanceSchema: Schema<unknown>;
  readonly solutionShape: SolutionShape<Value, Plan>;
  /** Checks a public instance in full, and converts it. */
  toModel(data: unknown): Model;
  toInstance(model: Model): Instance;
  /** For a problem with queries: refuses anything but the index of one. */
  requireQuery?(model: Model, query: unknown): void;
}

export interface Solver<Model, Result> {
  solve(model: Model, options: ProofOptions & SearchOptions<Result>): Result | Promise<Result>;
}

/** A problem's literal rules, over what its `solutionShape` reads. Each function calls `broken` at the first fault. */
export interface Verifier<Model, Value = unknown, Plan = unknown> {
  /** Where a value is one number: which way is better. */
  readonly seeks?: 'least' | 'greatest';
  /** Replays the plan and compares the value. Returns what the plan does, to follow "legal: ". */
  replay(model: Model, plan: Plan, value: Value, options: ReportOptions): string;
  /** Checks that no plan beats the replayed one. */
  checkOptimalProof?(model: Model, proof: unknown, value: Value, plan: Plan): void;
  checkInfeasibleProof?(model: Model, proof: unknown): void;
}

export interface ReportOptions extends TellingOptions {
  /** For a problem with queries: the one (from 0) that is asked about. */
  readonly query?: number;
}

/** One of the threads of a search. */
export interface Lane<Result> {
  readonly index: number;
  readonly count: number;
  /** The best that all lanes have reached, if it changed since the last call. Never waits. */
  takeShared(): Result | undefined;
}

/** A search for the greatest value, which may be stopped at any moment. */
export interface Search<Model, Result> {
  /** How many threads it can use. */
  readonly lanes: number;
  /** Absent where it runs until it has a proof. */
  readonly defaultSeconds?: number;
  /** Whether every step of its search is short, so that a host can begin it without a worker. */
  isSmall(model: Model): boolean;
  /** A true result that takes about as long as reading the instance: what a host has if no lane reports in time. */
  start(model: Model): Result;
  run(model: Model, options: SearchOptions<Result>, lane: Lane<Result>): Promise<Result>;
}

/** What is written, and what it means. */
export type GuideLine = readonly [written: string, meaning: string];

/** For people who type an input: the lines of the contest's format, and the fields of the JSON. */
export type Guide = Readonly<Record<'text' | 'json', readonly GuideLine[]>>;
