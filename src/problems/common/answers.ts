import { type Input, toText } from '../../text/decode.js';
import { InputError } from '../../text/input-error.js';
import { anyInteger } from '../../text/quantity.js';
import type { Scanner } from '../../text/scanner.js';
import { readTidily } from '../../text/tidy.js';
import { OutputScanner } from './output-scanner.js';

export interface ValueClaim<Value> {
  readonly says: 'value';
  readonly value: Value;
  /** Whether a legal plan was seen to give the value. */
  readonly replayed: boolean;
  /** What a JSON solution states besides. */
  readonly optimal?: boolean;
  readonly bound?: number;
}

/** What an answer says about one instance. */
export type Claim<Value> =
  | ValueClaim<Value>
  | { readonly says: 'infeasible' }
  | { readonly says: 'unknown' }
  /** `overstated`: the fault lies in the bound or proof that comes with the plan. */
  | { readonly says: 'illegal'; readonly reason: string; readonly overstated?: boolean };

/** How to read and rank answers in the statement's output format. */
export interface Answers<Model, Value> {
  /** Reads the answer to the `index`th of `count` instances, replaying any plan in it. Malformed text throws. */
  readClaim(scanner: Scanner, model: Model, index: number, count: number): Claim<Value>;
  /** For an answer that did not read as a legal plan: throws `InputError` if its lines show a better cause. */
  blameLines?(output: Input, model: Model): void;
  /** Positive if `a` is better than `b`, 0 if they are equal, else negative. */
  compare(a: Value, b: Value): number;
  /** The value in a few words: `4 handovers`. */
  describe(value: Value): string;
  /** Where two long values first differ, in a sentence. */
  difference?(claimed: Value, best: Value): string;
  /** The share of a test's points, from 0 to 1, that the statement gives to a legal answer which is not the best. */
  partialScore?(claimed: Value, best: Value): number;
  /** Present where the contest scored any legal plan against thresholds, so that `check` asks for no optimum. */
  readThresholds?(file: Input): number[];
}

/** What a file in the statement's output format says about each instance. Malformed text throws `InputError`. */
export function readClaims<Model, Value>(
  answers: Answers<Model, Value>,
  models: readonly Model[],
  file: Input,
): Claim<Value>[] {
  return readTidily(file, (text) => readPrintedClaims(answers, models, text));
}

/** The same for a program's output, where a comment or a full-width digit is the program's fault. */
export function readPrintedClaims<Model, Value>(
  answers: Answers<Model, Value>,
  models: readonly Model[],
  output: Input,
): Claim<Value>[] {
  const scanner = new OutputScanner(output);
  let isSound = false;
  try {
    const claims = models.map((model, index) => {
      if (index > 0 && scanner.atEnd()) throw new InputError(`it ends after ${index} of ${models.length} cases`);
      return answers.readClaim(scanner, model, index, models.length);
    });
    scanner.end();
    isSound = claims.every(({ says }) => says !== 'illegal');
    return claims;
  } finally {
    if (!isSound && models.length === 1) answers.blameLines?.(output, models[0]);
  }
}

/**
 * The thresholds in the answer file beside an input, or `undefined` if it is some other answer: people also keep a
 * plan or the best value there. A column of numbers that is neither throws `InputError`, as thresholds gone wrong.
 */
export function thresholdsIn<Model>(
  answers: Answers<Model, unknown>,
  models: readonly Model[],
  file: Input,
): number[] | undefined {
  if (!answers.readThresholds) return undefined;
  const claims = unlessMalformed(() => readClaims(answers, models, file));
  if (claims?.every(({ says }) => says === 'value')) return undefined;
  const lines = toText(file)
    .trim()
    .split(/\s*\n\s*/);
  if (lines.length > 1 && lines.every((line) => /^-?\d\S*$/.test(line))) return answers.readThresholds(file);
  return unlessMalformed(() => answers.readThresholds?.(file));
}

/** The number of the last threshold that a legal plan reaches. */
export function pointsFor(claim: Claim<unknown>, thresholds: readonly number[]): number {
  return claim.says === 'value' ? thresholds.findLastIndex((least) => Number(claim.value) >= least) + 1 : 0;
}

export function unlessMalformed<Read>(read: () => Read): Read | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Reads our own words for a result that the statement has none for, if one comes next. */
export function readNoPlanWord(scanner: Scanner): Claim<never> | undefined {
  const word = scanner.peek();
  if (word !== 'impossible' && word !== 'unknown') return undefined;
  scanner.expect(word);
  return { says: word === 'impossible' ? 'infeasible' : 'unknown' };
}

/** Reads an answer that is one number and no plan. `infeasibleMark` is the statement's number for "no plan". */
export function readNumberClaim(scanner: Scanner, name: string, infeasibleMark?: number): Claim<number> {
  const noPlan = infeasibleMark === undefined ? readNoPlanWord(scanner) : undefined;
  if (noPlan) return noPlan;
  const value = scanner.int(anyInteger(name));
  return value === infeasibleMark ? { says: 'infeasible' } : { says: 'value', value, replayed: false };
}

export function lowerIsBetter(a: number, b: number): number {
  return b - a;
}

export function higherIsBetter(a: number, b: number): number {
  return a - b;
}
