// How values are drawn: each variable leans one way for a while, since uniform values seldom break a program.
import type { Random } from '../../structures/random.js';
import {
  add,
  bitsOf,
  clamp,
  least,
  magnitude,
  most,
  multiply,
  power,
  subtract,
  type Whole,
  whole,
} from '../language/whole.js';

/** `wide` is low for a variable that opens a range, and high for any other. `huge` is near the end further from 0. */
export type Lean =
  | 'small'
  | 'uniform'
  | 'bounds'
  | 'equal'
  | 'few'
  | 'skewed'
  | 'magnitudes'
  | 'negative'
  | 'low'
  | 'high'
  | 'huge'
  | 'wide';

export type Order = 'none' | 'rising' | 'falling' | 'periodic' | 'mirrored' | 'runs';

export interface Temper {
  readonly lean: Lean;
  readonly order: Order;
  /** How far from 0, or from the bound nearest it, a small value may lie, and in steps of what. */
  readonly spread: number;
  readonly unit: Whole;
  readonly opensRange: boolean;
}

export class Habit {
  private readonly palette: Whole[] = [];
  private readonly colours: number;
  private readonly staysSmall: boolean;

  constructor(
    private readonly random: Random,
    readonly temper: Temper,
  ) {
    this.colours = temper.lean === 'few' ? random.int(2, 3) : 1;
    this.staysSmall = random.chance(0.6);
  }

  draw(low: Whole, high: Whole): Whole {
    const { random } = this;
    switch (this.temper.lean) {
      case 'uniform':
        return between(random, low, high);
      case 'small':
        return this.small(low, high);
      case 'low':
        return low;
      case 'high':
        return high;
      case 'huge':
        return magnitude(low) > magnitude(high) || (low === -high && this.staysSmall)
          ? add(low, this.step(low, high))
          : subtract(high, this.step(low, high));
      case 'wide':
        return this.temper.opensRange ? add(low, this.step(low, high)) : subtract(high, this.step(low, high));
      case 'bounds':
        return clamp(random.pick([low, low, high, high, add(low, 1), subtract(high, 1), 0, 0, 1, -1]), low, high);
      case 'negative':
        return this.plain(low, low < 0 ? least(high, -1) : high);
      case 'magnitudes':
        return this.ofAnyMagnitude(low, high);
      case 'skewed':
        return random.chance(0.2) ? this.plain(low, high) : this.fromPalette(low, high);
      default:
        return this.fromPalette(low, high);
    }
  }

  private plain(low: Whole, high: Whole): Whole {
    return this.staysSmall ? this.small(low, high) : between(this.random, low, high);
  }

  private small(low: Whole, high: Whole): Whole {
    const { spread, unit } = this.temper;
    const centre = clamp(0, low, high);
    if (unit !== 1)
      return clamp(
        add(centre, multiply(unit, this.random.int(low < centre ? -spread : 0, high > centre ? spread : 0))),
        low,
        high,
      );
    return between(this.random, most(low, subtract(centre, spread)), least(high, add(centre, spread)));
  }

  private step(low: Whole, high: Whole): Whole {
    return between(this.random, 0, least(subtract(high, low), this.temper.spread));
  }

  private fromPalette(low: Whole, high: Whole): Whole {
    const colour = this.colours === 1 ? 0 : this.random.int(0, this.colours - 1);
    for (let tries = 0; this.palette[colour] === undefined; tries++) {
      const value = this.plain(low, high);
      if (tries > 3 || !this.palette.includes(value)) this.palette[colour] = value;
    }
    return clamp(this.palette[colour], low, high);
  }

  /** Any number of digits is as likely as any other, and powers of two and ten and their neighbours are frequent. */
  private ofAnyMagnitude(low: Whole, high: Whole): Whole {
    const { random } = this;
    const bits = Math.min(Math.ceil(bitsOf(most(1, most(magnitude(low), magnitude(high))))), 256);
    const round = random.chance(0.7)
      ? power(2, random.int(0, bits))
      : power(10, random.int(0, Math.floor(0.31 * bits)));
    const size = random.chance(0.5) ? add(round, random.int(-1, 1)) : between(random, 0, round);
    const value = low < 0 && (high <= 0 || random.chance(0.5)) ? subtract(0, size) : size;
    return value >= low && value <= high ? value : between(random, low, high);
  }
}

const BITS = new BigUint64Array(1);
const HALVES = new Int32Array(BITS.buffer);

export function between(random: Random, low: Whole, high: Whole): Whole {
  const width = subtract(high, low);
  if (typeof width === 'number' && width < 2 ** 50) return add(low, Math.min(random.int(0, width), width));
  if (width < 2n ** 61n) {
    HALVES[0] = random.bits();
    HALVES[1] = random.bits();
    return whole(BigInt(low) + (BITS[0] % (BigInt(width) + 1n)));
  }
  let digits = '0x';
  for (let bits = bitsOf(width) + 16; bits > 0; bits -= 32)
    digits += (random.bits() >>> 0).toString(16).padStart(8, '0');
  return whole(BigInt(low) + (BigInt(digits) % (BigInt(width) + 1n)));
}

export function sortRising(values: Whole[]): Whole[] {
  if (values.length < 100 || values.some((value) => typeof value === 'bigint')) {
    return values.sort((a, b) => (a < b ? -1 : a > b ? 1 : 0));
  }
  const sorted = new Float64Array(values.length);
  for (let at = 0; at < sorted.length; at++) sorted[at] = Number(values[at]);
  sorted.sort();
  for (let at = 0; at < sorted.length; at++) values[at] = sorted[at];
  return values;
}

/** Puts values in an order, in place. The orders that copy values are not for distinct ones. */
export function arrange(random: Random, values: Whole[], order: Order, distinct: boolean): Whole[] {
  if (order === 'rising') return sortRising(values);
  if (order === 'falling') return sortRising(values).reverse();
  if (order === 'none' || distinct) return values;
  const period = random.int(2, Math.max(2, Math.ceil(Math.sqrt(values.length))));
  for (let at = 0; at < values.length; at++) {
    const model = order === 'periodic' ? at % period : order === 'runs' ? at - (at % period) : values.length - 1 - at;
    values[at] = values[model];
  }
  return values;
}
