// Interval arithmetic: a span holds every value that an expression may yet take.
import type { Operator } from '../language/description.js';
import { calculate } from '../language/values.js';
import {
  add,
  divide,
  FEW_BITS,
  least,
  modulo,
  most,
  multiply,
  power,
  subtract,
  type Whole,
} from '../language/whole.js';

export interface Span {
  readonly low: Whole;
  readonly high: Whole;
}

export const ANY: Span = { low: -Infinity, high: Infinity };
/** For a condition, these three are false, true and undecided. */
export const ZERO: Span = { low: 0, high: 0 };
export const ONE: Span = { low: 1, high: 1 };
export const MAYBE: Span = { low: 0, high: 1 };

/** Below any power that was too large to work out. */
const HUGE = 2n ** BigInt(FEW_BITS / 2);

export function span(low: Whole, high: Whole): Span {
  return { low: Number.isNaN(low) ? -Infinity : low, high: Number.isNaN(high) ? Infinity : high };
}

export function point(value: Whole): Span {
  return { low: value, high: value };
}

export function sum(a: Span, b: Span): Span {
  return span(add(a.low, b.low), add(a.high, b.high));
}

export function product(a: Span, b: Span): Span {
  if (a.low >= 0 && b.low >= 0) return span(multiply(a.low, b.low), multiply(a.high, b.high));
  return corners(multiply, a, b);
}

export function absolute({ low, high }: Span): Span {
  return span(most(0, most(low, subtract(0, high))), most(high, subtract(0, low)));
}

export function atLeastZero(a: Span): Span {
  return a.low >= 0 ? a : span(0, most(a.high, 0));
}

export function combine(operator: Operator, a: Span, b: Span): Span {
  switch (operator) {
    case '+':
      return sum(a, b);
    case '-':
      return span(subtract(a.low, b.high), subtract(a.high, b.low));
    case '*':
      return product(a, b);
    case '/':
      if (b.low >= 0 && b.high > 0) return corners(divide, a, span(most(b.low, 1), b.high));
      return b.high < 0 ? corners(divide, a, b) : ANY;
    case '%':
      return remainder(a, b);
    case '^':
      return raised(a, atLeastZero(b));
    case 'gcd':
      if (a.low === a.high && b.low === b.high)
        return span(calculate('gcd', a.low, b.low), calculate('gcd', a.low, b.low));
      return a.low > 0 && b.low > 0 ? span(1, least(a.high, b.high)) : span(0, Infinity);
    case 'min':
    case 'and':
      return span(least(a.low, b.low), least(a.high, b.high));
    case 'max':
    case 'or':
      return span(most(a.low, b.low), most(a.high, b.high));
    case '<':
      return a.high < b.low ? ONE : a.low >= b.high ? ZERO : MAYBE;
    case '<=':
      return a.high <= b.low ? ONE : a.low > b.high ? ZERO : MAYBE;
    default: {
      const isApart = a.high < b.low || b.high < a.low;
      if (!isApart && !(a.low === a.high && b.low === b.high)) return MAYBE;
      return isApart === (operator === '!=') ? ONE : ZERO;
    }
  }
}

function corners(operation: (a: Whole, b: Whole) => Whole, a: Span, b: Span): Span {
  const all = [operation(a.low, b.low), operation(a.low, b.high), operation(a.high, b.low), operation(a.high, b.high)];
  return span(all.reduce(least), all.reduce(most));
}

function remainder(a: Span, b: Span): Span {
  if (b.low === b.high && b.low !== 0 && divide(a.low, b.low) === divide(a.high, b.low)) {
    return span(modulo(a.low, b.low), modulo(a.high, b.low));
  }
  if (b.low < 0 || b.high === 0) return ANY;
  if (a.low < 0) return span(0, subtract(b.high, 1));
  return a.high < b.low ? a : span(0, least(a.high, subtract(b.high, 1)));
}

function raised(base: Span, exponent: Span): Span {
  const isEven = exponent.low === exponent.high && modulo(exponent.low, 2) === 0;
  const size = absolute(base);
  const high = power(size.high, size.high === 0 ? exponent.low : exponent.high, FEW_BITS);
  const low = power(size.low, size.low === 0 ? exponent.high : exponent.low, FEW_BITS);
  const sizes = span(low === Infinity ? HUGE : low, high);
  if (base.low >= 0 || isEven) return sizes;
  return base.high < 0 && exponent.low === exponent.high ? combine('-', ZERO, sizes) : span(-sizes.high, sizes.high);
}
