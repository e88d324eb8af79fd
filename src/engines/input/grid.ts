import { EXACT } from '../plain-data.js';
import { Rational } from '../rational.js';

/** The greatest power of ten that a double holds exactly. */
const MOST_TENS = 1e22;
/** With up to 15 digits, a double stands for one decimal only, and multiplying it by ten finds that decimal. */
const MOST_DECIMAL_STEPS = 1e15;

/** What every result says of its total. */
export interface Exactness {
  /** The total, at any size. The number beside it is the nearest double. */
  exact: Rational;
  /** By how much, at most, the total can miss the best. It is 0 unless the input had to be rounded. */
  rounding: number;
}

/** The multiples of a step, which is `twos / tens`. The algorithms count in steps, so that their sums are exact. */
export class Grid {
  private constructor(
    private readonly tens: number,
    private readonly twos: number,
    /** How far, at most, one of the numbers lies from the grid: 0, or half a step. */
    readonly error: number,
  ) {}

  /**
   * A grid on which no finite number of the lists is more than `mostSteps` from 0. Whole numbers and decimals of few
   * places lie on it, and 0.1 then means 1/10. If they do not fit, its step is the least power of two that does.
   * It also leaves room for sums up to `span`, which need not lie on it.
   */
  static fitting(lists: readonly Float64Array[], mostSteps: number, span = 0): Grid {
    let largest = span;
    let tens = 1;
    for (const values of lists) {
      largest = Math.max(largest, largestFinite(values));
      tens = tensNeeded(values, tens);
    }
    const most = tens === 1 ? mostSteps : Math.min(mostSteps, MOST_DECIMAL_STEPS);
    if (tens <= MOST_TENS && Math.round(largest * tens) <= most) return new Grid(tens, 1, 0);
    let twos = Math.max(Number.MIN_VALUE, 2 ** (Math.floor(Math.log2(largest) - Math.log2(mostSteps)) - 1));
    while (Math.ceil(largest / twos) > mostSteps) twos *= 2;
    return new Grid(1, twos, lists.every((values) => areMultiples(values, twos)) ? 0 : twos / 2);
  }

  /** Whether the numbers are their own counts of steps. */
  get isWhole(): boolean {
    return this.tens === 1 && this.twos === 1 && this.error === 0;
  }

  /** The nearest count of steps. An infinity stays as it is. */
  toSteps(value: number): number {
    return nearestWhole((value * this.tens) / this.twos);
  }

  /** The greatest count of steps whose number is no more than the value. */
  stepsBelow(value: number): number {
    const steps = this.toSteps(value);
    return this.toNumber(steps) > value ? steps - 1 : steps;
  }

  stepsAbove(value: number): number {
    return 0 - this.stepsBelow(-value);
  }

  holds(value: number): boolean {
    return this.toNumber(this.toSteps(value)) === value;
  }

  /** The list itself if `isWhole`, and else a new one. */
  allToSteps(values: Float64Array): Float64Array {
    if (this.isWhole) return values;
    const steps = new Float64Array(values.length);
    for (let index = 0; index < values.length; index++) steps[index] = this.toSteps(values[index]);
    return steps;
  }

  /** The double nearest to a count of steps, and never -0. */
  toNumber(steps: number): number {
    return (steps * this.twos) / this.tens + 0;
  }

  /** The list itself if `isWhole`, and else a new one. */
  allToNumbers(steps: Float64Array): Float64Array {
    return this.isWhole ? steps : steps.map((count) => this.toNumber(count));
  }

  get step(): Rational {
    return binaryValue(this.twos).divide(BigInt(this.tens));
  }

  /** The exact sum of some of the numbers, as given and not as rounded, each taken a whole number of `times`, or once. */
  total(values: ArrayLike<number>, times?: ArrayLike<number>): Rational {
    // What a grid misses of a number is a double too, and goes on to ever finer grids.
    const sums: WholeSum[] = [];
    for (let index = 0; index < values.length; index++) {
      const count = times ? times[index] : 1;
      let rest = count === 0 ? 0 : values[index];
      for (let level = 0, twos = this.twos; rest !== 0; level++, twos = finer(twos)) {
        const steps = this.error === 0 ? this.toSteps(rest) : Math.trunc(rest / twos);
        sums[level] ??= new WholeSum(twos);
        sums[level].add(steps, count);
        rest = this.error === 0 ? 0 : rest - steps * twos;
      }
    }
    const total = sums.reduce((sum, { twos, value }) => sum.add(binaryValue(twos).multiply(value)), new Rational(0n));
    return total.divide(BigInt(this.tens));
  }

  /** As `total`, where `times` are any numbers that `theirs` was fitted to. It must not be a grid of decimals. */
  totalAt(values: Float64Array, theirs: Grid, times: Float64Array): Rational {
    let total = new Rational(0n);
    for (let rest = times, { twos } = theirs; rest.some((count) => count !== 0); twos = finer(twos)) {
      const steps = rest.map((count) => Math.trunc(count / twos));
      total = total.add(this.total(values, steps).multiply(binaryValue(twos)));
      rest = rest.map((count, index) => count - steps[index] * twos);
    }
    return total;
  }

  /**
   * The `rounding` of a choice that is the best on the grid, if any choice sums at most `terms` numbers: it may look
   * better than it is by `error` for each, and the true best worse by as much.
   */
  rounding(terms: number): number {
    return 2 * terms * this.error;
  }
}

/** A count of steps of `twos`, summed from products of whole numbers. It stays in a double for as long as that is exact. */
class WholeSum {
  private small = 0;
  private large = 0n;

  constructor(readonly twos: number) {}

  add(one: number, other: number): void {
    const product = one * other;
    if (Math.abs(product) > EXACT) this.large += BigInt(one) * BigInt(other);
    else if (Math.abs(this.small + product) <= EXACT) this.small += product;
    else [this.large, this.small] = [this.value, product];
  }

  get value(): bigint {
    return this.large + BigInt(this.small);
  }
}

function finer(twos: number): number {
  return Math.max(Number.MIN_VALUE, twos / 2 ** 40);
}

/** As `Math.round`, whose branch is slow on numbers in no order. */
function nearestWhole(value: number): number {
  const below = Math.floor(value);
  return below + Number(value - below >= 0.5);
}

function largestFinite(values: Float64Array): number {
  let largest = 0;
  for (let index = 0; index < values.length; index++) {
    const size = Math.abs(values[index]);
    if (size > largest && size !== Infinity) largest = size;
  }
  return largest;
}

/** The least power of ten, from `least` up, that makes every decimal whole; or one past `MOST_TENS`. */
function tensNeeded(values: Float64Array, least: number): number {
  let tens = least;
  for (let index = 0; index < values.length && tens <= MOST_TENS; index++) {
    const value = values[index];
    if (Math.floor(value) === value) continue;
    while (tens <= MOST_TENS && nearestWhole(value * tens) / tens !== value) tens *= 10;
    if (Math.abs(value * tens) > MOST_DECIMAL_STEPS) return Infinity;
  }
  return tens;
}

function areMultiples(values: Float64Array, twos: number): boolean {
  return values.every((value) => Math.trunc(value / twos) * twos === value);
}

function binaryValue(twos: number): Rational {
  const exponent = BigInt(Math.round(Math.log2(twos)));
  return exponent < 0n ? new Rational(1n, 1n << -exponent) : new Rational(1n << exponent);
}
