import { anyInteger } from '../../text/quantity.js';
import type { Scanner } from '../../text/scanner.js';
import type { Claim } from './problem.js';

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
