// The small interface: all that `generate`, `validate`, `judge`, `stress` and `export` know of a problem, over text.
import type { Breach } from './text/audit-scanner.js';
import type { Input } from './text/decode.js';

export interface Testable {
  readonly id: string;
  readonly judging: Judging;
  /** The statement's sample inputs. */
  readonly samples: readonly string[];
  readonly kinds: readonly InputKind[];
  readonly subtasks: readonly ScoredSubtask[];
  readonly harness?: Harness;
  /** The input that one of `kinds` and a seed stand for. */
  generate(kind: string, seed: number): string;
  /** Holds a file against every limit of the statement. */
  validate(input: Input, options?: ValidateOptions): Validation;
  /** The subtasks that an input belongs to. One that cannot be read throws `InputError`. */
  subtasksOf(input: string): string[];
  /**
   * Smaller inputs, boldest first, so that repeating it always ends. Each is written only when called for, and the
   * caller drops the invalid ones.
   */
  smaller(input: string): Iterable<() => string>;
  /** Present where verdicts name cases: the input cut down around one (from 0), boldest first. */
  aroundCase?(input: string, index: number): string[];
  /** Throws `InputError` unless a stored answer can stand as the reference for its input. */
  requireUsableAnswer(input: string, answer: Input): void;
  /** What a test is worth by itself, where its stored answer holds thresholds. Malformed ones throw `InputError`. */
  pointsOf?(input: string, answer: Input): number | undefined;
  /** Holds a program's output against a stored answer, or without one, against what the problem can establish. */
  examine(input: string, output: Input, answer?: Input): Promise<Verdict>;
  /** Present where the problem has a solver: the right output, and the plan for the first case that `output` fails. */
  modelAnswer?(input: string, output: Input): Promise<ModelAnswer>;
}

/** The limits for one test. `stated` is false where the statement gives none and these are ours. */
export interface Judging {
  readonly seconds: number;
  readonly megabytes: number;
  readonly stated: boolean;
}

/** `beyond` and `tenfold` (ten times the contest's input size) break the statement's limits; the others keep them. */
export type Tier = 'tiny' | 'middle' | 'worst' | 'beyond' | 'tenfold';

/** A family of generated inputs. */
export interface InputKind {
  readonly name: string;
  /** What it is built to break. */
  readonly purpose: string;
  readonly tier: Tier;
}

export function withinContestLimits(kind: InputKind): boolean {
  return kind.tier !== 'beyond' && kind.tier !== 'tenfold';
}

export interface ScoredSubtask {
  readonly name: string;
  /** Absent where the statement gives none. */
  readonly points?: number;
}

/** For a statement that asks for a C++ function: the files that make a program of it. */
export interface Harness {
  readonly defines: string;
  readonly files: Readonly<Record<string, string>>;
  /** Tells whether a source's own `main` reads our format. The answer's words are joined by single spaces. */
  readonly sample?: { readonly input: string; readonly answer: string };
}

export interface ValidateOptions {
  /** Holds the file against the statement's exact spacing and spelling too. */
  readonly strict?: boolean;
}

export interface Validation {
  /** Empty for a valid input. */
  readonly breaches: readonly Breach[];
  /** The subtasks that a valid input fits. */
  readonly subtasks: readonly string[];
  /** What was left unchecked, or checked in an unusual way. */
  readonly notes: readonly string[];
}

export interface Verdict {
  /** `unconfirmed`: neither confirmed nor refuted. `our-failure`: a legal plan beats what we called the best. */
  readonly outcome: 'accepted' | 'unconfirmed' | 'wrong' | 'our-failure';
  readonly message: string;
  /** The share of the test's points, from 0 to 1. */
  readonly score: number;
  /** In a file of several cases, the first (from 0) that is wrong. */
  readonly wrongCase?: number;
}

export function accepted(message: string): Verdict {
  return { outcome: 'accepted', message, score: 1 };
}

export function unconfirmed(message: string): Verdict {
  return { outcome: 'unconfirmed', message, score: 1 };
}

export function wrong(message: string, score = 0): Verdict {
  return { outcome: 'wrong', message, score };
}

/** What a program should have printed. */
export interface ModelAnswer {
  readonly output: string;
  /** False if a search ran out of time. */
  readonly proved: boolean;
  readonly explanation: string;
}
