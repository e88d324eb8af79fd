// What the names stand for at one point of an input, and the value of an expression there.
import {
  type Aggregate,
  type Binary,
  type Block,
  type Expression,
  mistake,
  type Operator,
  type Repeat,
  type Variable,
} from './description.js';
import { Tally } from './tally.js';
import type { Scalar } from './tuples.js';
import {
  add,
  commonDivisor,
  divide,
  FEW_BITS,
  isExact,
  least,
  MOST_BITS,
  magnitude,
  modulo,
  most,
  multiply,
  power,
  powerModulo,
  subtract,
  type Whole,
} from './whole.js';

export type Value = Scalar | Value[];

const ASTRAL = /[\ud800-\udbff]/;

export class Values {
  readonly slots: (Value | undefined)[] = [];
  readonly tallies: Tally[] = [];
  /** Which element of its lists an aggregate has come to. */
  element = 0;
  /** Every addition to a tally, in order, so that the latest can be taken back. */
  private readonly trail: Tally[] = [];

  enter(block: Block): void {
    for (const aggregate of block.aggregates) this.tallies[aggregate.slot] = new Tally(aggregate);
  }

  set(variable: Variable, value: Value): void {
    this.slots[variable.order] = value;
    for (const aggregate of variable.feeds) {
      let length = aggregate.lists.length === 0 ? 1 : 0;
      for (const list of aggregate.lists) length = Math.max(length, this.list(list).length);
      for (let element = 0; element < length; element++) this.feed(aggregate, element);
    }
  }

  feed(aggregate: Aggregate, element: number): void {
    this.element = element;
    const tally = this.tallies[aggregate.slot];
    tally.push(aggregate.terms.map((term) => this.scalar(term)));
    this.trail.push(tally);
  }

  mark(): number {
    return this.trail.length;
  }

  rewind(mark: number): void {
    while (this.trail.length > mark) this.trail.pop()?.pop();
  }

  startRepeat(repeat: Repeat): void {
    for (const { to } of repeat.kept) this.slots[to] = [];
  }

  /** `pass` counts from 0. */
  startPass(repeat: Repeat, pass: number): void {
    for (const { from } of repeat.kept) this.slots[from] = undefined;
    this.enter(repeat.body);
    if (repeat.index) this.set(repeat.index, pass + 1);
  }

  endPass(repeat: Repeat): void {
    for (const { from, to } of repeat.kept) {
      const [value, list] = [this.slots[from], this.slots[to]];
      if (value !== undefined && Array.isArray(list)) list.push(value);
    }
  }

  /** The present value of a variable that is one number. */
  slot({ order }: Variable): Whole {
    const value = this.slots[order];
    return typeof value === 'number' || typeof value === 'bigint' ? value : Number.NaN;
  }

  holds(condition: Expression): boolean {
    return this.value(condition, MOST_BITS) === 1;
  }

  number(expression: Expression): Whole {
    // Most bounds are plain numbers.
    if (expression.kind === 'constant' && typeof expression.value === 'number') return expression.value;
    const value = this.numeric(expression, MOST_BITS);
    if (!isExact(value)) throw tooLarge(expression);
    return value;
  }

  scalar(expression: Expression): Scalar {
    const value = this.value(expression, MOST_BITS);
    if (typeof value === 'object' || (typeof value !== 'string' && !isExact(value))) throw tooLarge(expression);
    return value;
  }

  private numeric(expression: Expression, bits: number): Whole {
    const value = this.value(expression, bits);
    return typeof value === 'number' || typeof value === 'bigint' ? value : Number.NaN;
  }

  private list(expression: Expression): ArrayLike<Value> {
    const value = this.value(expression, MOST_BITS);
    if (typeof value === 'string') return lettersOf(value);
    return typeof value === 'object' ? value : [];
  }

  /** A power of more than `bits` is not worked out. */
  private value(expression: Expression, bits: number): Value {
    switch (expression.kind) {
      case 'constant':
        return expression.value;
      case 'name':
        return this.slots[expression.slot] ?? [];
      case 'binary':
        return this.binary(expression, bits);
      case 'index':
        return this.item(expression.of, this.number(expression.at));
      case 'element':
        return this.item(expression.of, this.element + 1);
      case 'length':
        return this.list(expression.of).length;
      case 'absolute':
        return magnitude(this.numeric(expression.of, bits));
      case 'letters':
        return countAmong(this.list(expression.of), expression.among);
      case 'aggregate':
        return this.tallies[expression.aggregate.slot].result();
    }
  }

  private item(of: Expression, at: Whole): Value {
    const list = this.list(of);
    if (at >= 1 && at <= list.length) return list[Number(at) - 1];
    throw mistake(of.source, `${of.source.text} has no element ${at}: its length is ${list.length}`);
  }

  private binary(expression: Binary, bits: number): Whole {
    const { operator, left, right } = expression;
    switch (operator) {
      case 'and':
        return this.holds(left) && this.holds(right) ? 1 : 0;
      case 'or':
        return this.holds(left) || this.holds(right) ? 1 : 0;
      case '<':
      case '<=':
      case '==':
      case '!=':
        return this.comparison(expression, FEW_BITS);
      case 'min': {
        const rough = least(this.numeric(left, FEW_BITS), this.numeric(right, FEW_BITS));
        if (isModest(rough)) return rough;
        return least(this.numeric(left, bits), this.numeric(right, bits));
      }
      default:
        return this.arithmetic(expression, bits);
    }
  }

  private comparison(expression: Binary, bits: number): Whole {
    const a = this.value(expression.left, bits);
    const b = this.value(expression.right, bits);
    if ((isRough(a) || isRough(b)) && !isModest(Math.min(Math.abs(Number(a)), Math.abs(Number(b))))) {
      if (bits === MOST_BITS) throw tooLarge(expression);
      return this.comparison(expression, MOST_BITS);
    }
    return compares(expression.operator, a, b) ? 1 : 0;
  }

  private arithmetic({ operator, left, right, source }: Binary, bits: number): Whole {
    const a = this.numeric(left, bits);
    const b = this.numeric(right, bits);
    if (b === 0 && (operator === '/' || operator === '%')) throw mistake(source, `${source.text} divides by zero`);
    if (b < 0 && operator === '^') throw mistake(source, `${source.text} has a negative exponent`);
    if (operator === '%' && !isExact(a) && isExact(b) && left.kind === 'binary' && left.operator === '^') {
      return powerModulo(this.number(left.left), this.number(left.right), b);
    }
    return operator === '^' ? power(a, b, bits) : calculate(operator, a, b);
  }
}

export function calculate(operator: Operator, a: Whole, b: Whole): Whole {
  switch (operator) {
    case '+':
      return add(a, b);
    case '-':
      return subtract(a, b);
    case '*':
      return multiply(a, b);
    case '/':
      return divide(a, b);
    case '%':
      return modulo(a, b);
    case 'gcd':
      return commonDivisor(a, b);
    default:
      return operator === 'min' ? least(a, b) : most(a, b);
  }
}

export function compares(operator: Operator, a: Value, b: Value): boolean {
  if (operator === '<') return a < b;
  if (operator === '<=') return a <= b;
  return (a === b) === (operator === '==');
}

export function lettersOf(word: string): ArrayLike<string> {
  return ASTRAL.test(word) ? Array.from(word) : word;
}

export function countAmong(letters: ArrayLike<Value>, among: readonly Value[]): number {
  let count = 0;
  for (let at = 0; at < letters.length; at++) if (among.includes(letters[at])) count++;
  return count;
}

function isRough(value: Value): boolean {
  return typeof value === 'number' && !Number.isFinite(value);
}

/** Whether it is surely less than any power that was not worked out. */
function isModest(value: Whole): boolean {
  return Math.abs(Number(value)) < 2 ** (FEW_BITS / 2);
}

function tooLarge({ source }: Expression): Error {
  return mistake(source, `${source.text} needs a number of more than a million digits`);
}
