import type { Input } from '../../text/decode.js';
import { anyInteger } from '../../text/quantity.js';
import { Scanner } from '../../text/scanner.js';

/** What an answer says about one instance. `replayed` means that a legal plan was seen to give the value. */
export type Claim<Value> =
  | { readonly says: 'value'; readonly value: Value; readonly replayed: boolean }
  | { readonly says: 'infeasible' }
  | { readonly says: 'unknown' }
  | { readonly says: 'illegal'; readonly reason: string };

/** How to read and rank answers in the statement's output format. */
export interface Answers<Model, Value> {
  /** Reads the answer to the file's `index`th instance, replaying any plan in it. Malformed text throws. */
  readClaim(scanner: Scanner, model: Model, index: number): Claim<Value>;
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

/** What a file in the statement's output format says about each instance. Malformed text throws `InputError`. */
export function readClaims<Model, Value>(
  answers: Answers<Model, Value>,
  models: readonly Model[],
  output: Input,
): Claim<Value>[] {
  const scanner = new Scanner(output);
  const claims = models.map((model, index) => answers.readClaim(scanner, model, index));
  scanner.end();
  return claims;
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
