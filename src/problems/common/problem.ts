import type { Random } from '../../structures/random.js';
import type { Breach } from '../../text/audit-scanner.js';
import type { Input } from '../../text/decode.js';
import type { Scanner } from '../../text/scanner.js';
import type { AnySolution, ProofOptions, SearchOptions, Verification } from './solution.js';

/** The one interface that commands and the playground know. Each capability is loaded only when asked for. */
export interface Problem<
  Instance = unknown,
  Value = unknown,
  Solution extends AnySolution<Value> = AnySolution<Value>,
> {
  readonly id: string;
  /** Its name in the contest. */
  readonly title: string;
  readonly contest: string;
  /** What it really is, in a few words. */
  readonly summary: string;
  /** What it asks, in two sentences. */
  readonly task: string;
  /** The limits for one test. `stated` is false where the statement gives none and these are ours. */
  readonly judging: { readonly seconds: number; readonly megabytes: number; readonly stated: boolean };
  /** Whether `solve` can add a proof. */
  readonly proves?: boolean;
  readonly settings?: readonly Setting<Instance>[];
  readonly queries?: Queries<Instance>;
  library(): Promise<Library<Instance, Solution>>;
  answers(): Promise<Answers<Instance, Value>>;
  testing(): Promise<Testing<Instance>>;
  /** For an NP-hard problem: its search, for hosts that run it in workers under a hard deadline. */
  search?(): Promise<Search<Instance, Solution>>;
}

/** A flag that sets a field for which the statement's format has no place. */
export interface Setting<Instance> {
  readonly flag: string;
  readonly choices: readonly string[];
  readonly description: string;
  apply(instance: Instance, choice: string): Instance;
}

/** For a problem whose `--case` picks a query, not an instance. */
export interface Queries<Instance> {
  count(instance: Instance): number;
  /** The instance with that one query (from 0). */
  only(instance: Instance, query: number): Instance;
}

/** A problem's public entry, `bestplan/<id>`. */
export interface Library<Instance, Solution> {
  parse(input: Input): Instance[];
  solve(instance: Instance, options?: ProofOptions & SearchOptions<Solution>): Solution | Promise<Solution>;
  verify(instance: Instance, solution: Solution): Verification;
  format(solutions: readonly Solution[], options?: { firstCase?: number }): string;
  explain(instance: Instance, solution: Solution, options?: { query?: number }): string;
  draw(instance: Instance, solution: Solution, options?: { query?: number }): Promise<string>;
}

/** What an answer says about one instance. `replayed` means that a legal plan was seen to give the value. */
export type Claim<Value> =
  | { readonly says: 'value'; readonly value: Value; readonly replayed: boolean }
  | { readonly says: 'infeasible' }
  | { readonly says: 'unknown' }
  | { readonly says: 'illegal'; readonly reason: string };

/** How to read and rank answers in the statement's output format. */
export interface Answers<Instance, Value> {
  /** Reads the answer to the file's `index`th instance, replaying any plan in it. Malformed text throws. */
  readClaim(scanner: Scanner, instance: Instance, index: number): Claim<Value>;
  /** Positive if `a` is better than `b`, 0 if they are equal, else negative. */
  compare(a: Value, b: Value): number;
  /** The value in a few words: `4 handovers`. */
  describe(value: Value): string;
  /** Where two long values first differ, in a sentence. */
  difference?(claimed: Value, best: Value): string;
  /** The share of a test's points, from 0 to 1, that the statement gives to a legal answer which is not the best. */
  partialScore?(claimed: Value, best: Value): number;
  /** Present where the contest scored any legal plan against thresholds, so that `check` asks for no optimum. */
  scoreByThresholds?(value: Value, thresholds: Input): { score: number; outOf: number };
}

/** `beyond` and `tenfold` (ten times the contest's input size) break the statement's limits; the others keep them. */
export type Tier = 'tiny' | 'middle' | 'worst' | 'beyond' | 'tenfold';

/** A family of generated inputs. */
export interface Kind<Instance> {
  readonly name: string;
  /** What it is built to break. */
  readonly purpose: string;
  readonly tier: Tier;
  /** The instances of one file. */
  make(random: Random): Instance[];
}

export interface Subtask<Instance> {
  readonly name: string;
  /** Absent where the statement gives none. */
  readonly points?: number;
  /** Whether a valid file belongs to it. */
  fits(instances: readonly Instance[]): boolean;
}

export interface Validation {
  /** Empty for a valid input. */
  readonly breaches: readonly Breach[];
  /** The subtasks that a valid input fits. */
  readonly subtasks: readonly string[];
  /** What was left unchecked, or checked in an unusual way. */
  readonly notes: readonly string[];
}

/** What a problem setter needs. */
export interface Testing<Instance> {
  /** The statement's sample inputs. */
  readonly samples: readonly string[];
  readonly kinds: readonly Kind<Instance>[];
  readonly subtasks: readonly Subtask<Instance>[];
  /** A file in the statement's input format. */
  write(instances: readonly Instance[]): string;
  /** Holds a file against every limit of the statement. */
  validate(input: Input): Validation;
  /** Smaller instances, boldest first, so that repeating it always ends. The caller drops the invalid ones. */
  shrink(instance: Instance): Iterable<Instance>;
  /** For a statement that asks for a C++ function: the files that make a program of it. */
  readonly harness?: { readonly defines: string; readonly files: Readonly<Record<string, string>> };
}

/** One of the threads of a search. */
export interface Lane<Solution> {
  readonly index: number;
  readonly count: number;
  /** The best that all lanes have reached, if it changed since the last call. Never waits. */
  takeShared(): Solution | undefined;
}

/** A search for the greatest value, which may be stopped at any moment. */
export interface Search<Instance, Solution> {
  /** How many threads it can use. */
  readonly lanes: number;
  /** Absent where it runs until it has a proof. */
  readonly defaultSeconds?: number;
  /** A true result that takes about as long as reading the instance: what a host has if no lane reports in time. */
  start(instance: Instance): Solution;
  run(instance: Instance, options: SearchOptions<Solution>, lane: Lane<Solution>): Promise<Solution>;
}
