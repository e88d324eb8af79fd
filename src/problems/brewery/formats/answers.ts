import { Rational } from '../../../engines/rational.js';
import { quoted } from '../../../text/printable.js';
import { anyInteger } from '../../../text/quantity.js';
import type { Scanner } from '../../../text/scanner.js';
import type { Claim } from '../../common/answers.js';
import { LONGEST_FRACTION } from '../limits.js';
import type { Value } from '../types.js';
import { showGap, showValue } from './wording.js';

const A_COST = 'the cost as a fraction in lowest terms, such as 7/2 or 0/1';

export { showValue as describe };

export function readClaim(scanner: Scanner): Claim<Value> {
  const litres = scanner.int(anyInteger('the litres stored'));
  const cost = scanner.word(A_COST);
  const isFraction = cost.length <= LONGEST_FRACTION && /^-?\d+\/[1-9]\d*$/.test(cost);
  if (!isFraction) scanner.unexpected(A_COST);
  const lowest = Rational.parse(cost).toString();
  if (lowest !== cost) scanner.fail(`the cost ${quoted(cost)} is not in lowest terms: that is ${quoted(lowest)}`);
  return { says: 'value', value: { litres, cost }, replayed: false };
}

export function compare(one: Value, other: Value): number {
  return one.litres - other.litres || Rational.parse(other.cost).compare(Rational.parse(one.cost));
}

export function difference(claimed: Value, best: Value): string {
  const gap = claimed.litres === best.litres ? showGap(Rational.parse(claimed.cost), Rational.parse(best.cost)) : '';
  return `the answer is ${showValue(claimed)}, but the optimum is ${showValue(best)}${gap}`;
}
