import { bitLength, gcd } from '../structures/big-integers.js';
import { InputError } from '../text/input-error.js';
import { quoted } from '../text/printable.js';

/** What the arithmetic takes. A `number` must be a safe integer. */
export type RationalLike = Rational | bigint | number;

/**
 * An exact fraction of any size, always in lowest terms with a positive denominator. No method changes it.
 * Reducing one of b bits takes O(b^2) time.
 */
export class Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;

  /** Throws `InputError` for a zero denominator, or a `number` that is not a safe integer. */
  constructor(numerator: bigint | number, denominator: bigint | number = 1n) {
    const top = toBigInt(numerator, 'numerator');
    const bottom = toBigInt(denominator, 'denominator');
    if (bottom === 0n) throw new InputError('expected a number other than 0, found 0', { field: 'denominator' });
    const divisor = bottom < 0n ? -gcd(top, bottom) : gcd(top, bottom);
    this.numerator = top / divisor;
    this.denominator = bottom / divisor;
  }

  /** Reads `"-3/4"`, `"5"` or `"0.125"`, exactly. Anything else throws `InputError`. */
  static parse(text: string): Rational {
    const match = typeof text === 'string' ? /^([+-]?\d+)(?:\/(0*[1-9]\d*)|\.(\d+))?$/.exec(text.trim()) : null;
    if (!match) throw new InputError(`expected a fraction such as "-3/4", "5" or "0.125", found ${shown(text)}`);
    const [, whole, denominator = '1', decimals = ''] = match;
    return new Rational(BigInt(whole + decimals), BigInt(denominator) * 10n ** BigInt(decimals.length));
  }

  add(term: RationalLike): Rational {
    const { numerator, denominator } = toRational(term);
    // Only a factor that the denominators share can cancel, so both divisors are sought in small numbers.
    const shared = gcd(this.denominator, denominator);
    const sum = this.numerator * (denominator / shared) + numerator * (this.denominator / shared);
    const divisor = gcd(sum, shared);
    return inLowestTerms(sum / divisor, (this.denominator / shared) * (denominator / divisor));
  }

  subtract(term: RationalLike): Rational {
    return this.add(toRational(term).negate());
  }

  multiply(factor: RationalLike): Rational {
    const { numerator, denominator } = toRational(factor);
    const one = gcd(this.numerator, denominator);
    const other = gcd(numerator, this.denominator);
    return inLowestTerms(
      (this.numerator / one) * (numerator / other),
      (this.denominator / other) * (denominator / one),
    );
  }

  /** Throws `InputError` for a divisor of 0. */
  divide(divisor: RationalLike): Rational {
    const { numerator, denominator } = toRational(divisor);
    if (numerator === 0n) throw new InputError('expected a number other than 0, found 0', { field: 'divisor' });
    const sign = numerator < 0n ? -1n : 1n;
    return this.multiply(inLowestTerms(sign * denominator, sign * numerator));
  }

  negate(): Rational {
    return inLowestTerms(-this.numerator, this.denominator);
  }

  /** -1, 0 or 1, as this is less than, equal to or greater than `other`. */
  compare(other: RationalLike): -1 | 0 | 1 {
    const { numerator, denominator } = toRational(other);
    const difference = this.numerator * denominator - numerator * this.denominator;
    return difference < 0n ? -1 : difference > 0n ? 1 : 0;
  }

  equals(other: RationalLike): boolean {
    const { numerator, denominator } = toRational(other);
    return this.numerator === numerator && this.denominator === denominator;
  }

  /** The largest whole number that is not greater. */
  floor(): bigint {
    const quotient = this.numerator / this.denominator;
    return this.numerator < 0n && this.denominator !== 1n ? quotient - 1n : quotient;
  }

  /** The nearest double, however long the terms are. Below 2^-1022 it may be the second nearest. */
  toNumber(): number {
    const magnitude = this.numerator < 0n ? -this.numerator : this.numerator;
    const exponent = bitLength(magnitude) - bitLength(this.denominator) - 64;
    const top = exponent < 0 ? magnitude << BigInt(-exponent) : magnitude;
    const bottom = exponent < 0 ? this.denominator : this.denominator << BigInt(exponent);
    // A last bit for any remainder keeps a near tie from being rounded as a tie.
    const leading = Number((top / bottom) | (top % bottom === 0n ? 0n : 1n));
    const value = leading * 2 ** Math.ceil(exponent / 2) * 2 ** Math.floor(exponent / 2);
    return this.numerator < 0n ? -value : value;
  }

  /** `"a/b"`, also for a whole number: `"5/1"`. */
  toString(): string {
    return `${this.numerator}/${this.denominator}`;
  }

  toJSON(): string {
    return this.toString();
  }
}

/** Skips the constructor's search for a divisor, where there is known to be none. */
function inLowestTerms(numerator: bigint, denominator: bigint): Rational {
  return Object.assign(new Rational(0n), { numerator, denominator });
}

function toRational(value: RationalLike): Rational {
  return value instanceof Rational ? value : new Rational(toBigInt(value, 'operand'));
}

function toBigInt(value: bigint | number, field: string): bigint {
  if (typeof value === 'bigint') return value;
  if (Number.isSafeInteger(value)) return BigInt(value);
  throw new InputError(`expected a BigInt or a safe integer, found ${shown(value)}`, { field });
}

function shown(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  return typeof value === 'number' || value === null ? String(value) : typeof value;
}
