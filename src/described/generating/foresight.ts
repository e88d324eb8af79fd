// What can be told of an input that is only partly made. Whatever it rules out is truly impossible.
import {
  type Aggregate,
  type Binary,
  type Block,
  type Description,
  type Expression,
  type Indexing,
  type Name,
  repeatsOf,
  type Variable,
} from '../language/description.js';
import type { Scalar } from '../language/tuples.js';
import { calculate, compares, countAmong, lettersOf, type Value, Values } from '../language/values.js';
import { add, clamp, FEW_BITS, least, most, multiply, power, subtract, type Whole } from '../language/whole.js';
import type { Condition } from './conditions.js';
import {
  ANY,
  absolute,
  atLeastZero,
  combine,
  MAYBE,
  ONE,
  point,
  product,
  type Span,
  span,
  sum,
  ZERO,
} from './spans.js';

/** The number that is being chosen: a variable, or one cell of its draft. */
export interface Probe {
  readonly variable: Variable;
  span: Span;
  readonly draft?: Draft;
}

/** An array or a word whose cells are being settled one by one. */
export interface Draft {
  readonly cells: Whole[];
  readonly settled: Uint8Array;
  /** For a word, how often each letter is among the settled. */
  readonly uses: Int32Array;
  cell: number;
  /** How many are still to settle after `cell`. */
  left: number;
}

/** Bounds are followed through this many later variables, which keeps a long chain of them cheap. */
const MOST_DEPTH = 3;

export class Foresight {
  readonly values = new Values();
  /** By the `start` of its body, the pass that a repeat is in, from 0, and how many follow. */
  readonly pass: number[] = [];
  readonly passesLeft: number[] = [];
  /** Variables of a lower `order` have their values. */
  known = -1;
  probe: Probe | undefined;
  /** A guess at the variables still to come. While it is set, answers are estimates. */
  guess: ((variable: Variable) => Whole | undefined) | undefined;
  /** A measure of the work done. */
  steps = 0;

  /** Each variable's range, whatever comes before it. */
  private readonly widest: Span[] = [];
  private depth = 0;
  private isAtCell = false;
  private index: { variable: Variable; span: Span } | undefined;

  constructor({ variables }: Description) {
    for (const variable of variables) this.widest[variable.order] = this.ahead(variable, -1);
  }

  /** Whether a condition may still be met, or escaped. */
  allows(condition: Condition): boolean {
    this.steps++;
    const { path } = condition.block;
    for (let depth = path.length - 1; depth > 0 && path[depth].start > this.known; depth--) {
      const { owner } = path[depth];
      if (owner?.kind !== 'repeat' || this.span(owner.count).low < 1) return true;
    }
    return this.span(condition.expression).high !== 0;
  }

  /** For a condition in a later `repeat … as i`: whether it allows the pass in which `at` comes to `position`. */
  allowsAt(condition: Condition, index: Variable, at: Expression, position: number): boolean {
    const when = (value: Whole): Span => {
      this.index = { variable: index, span: point(value) };
      return this.span(at);
    };
    const offset = when(0).low;
    const pass = when(1).low > offset ? subtract(position, offset) : subtract(offset, position);
    const isReached = pass >= 1 && pass <= this.span(index.high).low;
    const found = isReached ? when(pass) : ANY;
    const allowed = found.low !== position || found.high !== position || this.allows(condition);
    this.index = undefined;
    return allowed;
  }

  span(expression: Expression, known = this.known): Span {
    const outlook = this.outlook(expression, known);
    return typeof outlook === 'string' ? ANY : outlook;
  }

  /** A word that is not known yet is `ANY`. */
  private outlook(expression: Expression, known: number): Span | string {
    switch (expression.kind) {
      case 'constant':
        return outlookOf(expression.value);
      case 'name':
        return this.variable(expression.variable, known);
      case 'binary': {
        const a = this.outlook(expression.left, known);
        const b = this.outlook(expression.right, known);
        if (typeof a !== 'string' && typeof b !== 'string') {
          if (isSquare(expression)) return product(absolute(a), absolute(a));
          const result = combine(expression.operator, a, b);
          return expression.operator === '-' ? tightened(result, expression) : result;
        }
        if (typeof a !== 'string' || typeof b !== 'string') return MAYBE;
        return compares(expression.operator, a, b) ? ONE : ZERO;
      }
      case 'absolute':
        return absolute(this.span(expression.of, known));
      case 'index':
        return this.indexed(expression, known);
      case 'element':
        return expression.of.kind === 'name' ? this.element(expression.of, known) : ANY;
      case 'length':
        return this.length(expression.of, known);
      case 'letters':
        return this.letters(expression.of, expression.among, known);
      case 'aggregate':
        return this.aggregate(expression.aggregate);
    }
  }

  private variable(variable: Variable, known: number): Span | string {
    if (variable.order < known) return outlookOf(this.values.slots[variable.order]);
    if (variable.kind === 'word') return ANY;
    if (variable === this.index?.variable) return this.index.span;
    return variable.order === known && this.probe?.variable === variable
      ? this.probe.span
      : this.ahead(variable, known);
  }

  private ahead(variable: Variable, known: number): Span {
    let range = this.widest[variable.order];
    const isFixed = variable.low.kind === 'constant' && variable.high.kind === 'constant';
    if (range === undefined || (!isFixed && this.depth < MOST_DEPTH)) {
      this.depth++;
      range = span(this.span(variable.low, known).low, this.span(variable.high, known).high);
      this.depth--;
    }
    const guess = this.guess?.(variable);
    return guess === undefined ? range : point(clamp(guess, range.low, range.high));
  }

  /** Any one of the values that a variable takes. */
  private anyOf({ variable, through }: Name, known: number): Span {
    if (variable.kind === 'word') return ANY;
    return through.length === 0 || this.guess ? this.ahead(variable, known) : this.widest[variable.order];
  }

  private draftOf(variable: Variable, known: number): Draft | undefined {
    return variable.order === known && this.probe?.variable === variable ? this.probe.draft : undefined;
  }

  private indexed(expression: Indexing, known: number): Span | string {
    const indices: number[] = [];
    let list: Expression = expression;
    for (; list.kind === 'index'; list = list.of) {
      const { low, high } = this.span(list.at, known);
      indices.unshift(low === high ? Number(low) - 1 : Number.NaN);
    }
    if (list.kind !== 'name') return ANY;
    const { variable, through, slot } = list;
    const { slots } = this.values;
    if (indices.some(Number.isNaN)) return this.anyOf(list, known);
    for (const [depth, { body }] of through.entries()) {
      if (known <= body.start) return this.anyOf(list, known);
      const kept = depth === 0 ? slots[slot] : undefined;
      const finished = Array.isArray(kept) ? kept.length : this.pass[body.start];
      if (kept && (indices[0] < finished || known >= body.end)) return outlookOf(indices.reduce(itemOf, kept));
      if (indices[depth] !== finished || known >= body.end) return this.anyOf(list, known);
    }
    const inner = indices.slice(through.length);
    if (variable.order < known) return outlookOf(inner.reduce(itemOf, slots[variable.order]));
    if (variable.kind === 'number') return this.variable(variable, known);
    const draft = inner.length === 1 ? this.draftOf(variable, known) : undefined;
    const cell =
      draft?.cell === inner[0] ? this.probe?.span : draft?.settled[inner[0]] ? point(draft.cells[inner[0]]) : undefined;
    if (cell === undefined) return this.anyOf(list, known);
    if (variable.kind === 'array') return cell;
    return cell.low === cell.high ? variable.alphabet[Number(cell.low)] : ANY;
  }

  private element(list: Name, known: number): Span | string {
    if (!this.isAtCell || !this.probe?.draft) return this.anyOf(list, known);
    if (list.variable === this.probe.variable) return this.probe.span;
    return outlookOf(itemOf(this.values.slots[list.slot], this.probe.draft.cell));
  }

  private length(of: Expression, known: number): Span {
    if (of.kind !== 'name') return span(0, Infinity);
    const [outermost] = of.through;
    if (!outermost) return atLeastZero(this.span(of.variable.count, known));
    const kept = this.values.slots[of.slot];
    return known >= outermost.body.end && Array.isArray(kept)
      ? point(kept.length)
      : span(0, this.span(outermost.count, known).high);
  }

  private letters(of: Expression, among: readonly string[], known: number): Span {
    const word = this.outlook(of, known);
    if (typeof word === 'string') return point(countAmong(lettersOf(word), among));
    const draft = of.kind === 'name' ? this.draftOf(of.variable, known) : undefined;
    if (!draft || !this.probe) return span(0, this.length(of, known).high);
    const { variable, span: probed } = this.probe;
    let settled = 0;
    for (const letter of among) settled += draft.uses[variable.alphabet.indexOf(letter)] ?? 0;
    const own = probed.low !== probed.high ? MAYBE : among.includes(variable.alphabet[Number(probed.low)]) ? ONE : ZERO;
    return sum(own, span(settled, settled + draft.left));
  }

  private aggregate(aggregate: Aggregate): Span {
    const { kind, scope, slot, trigger } = aggregate;
    const tally = scope.start <= this.known ? this.values.tallies[slot] : undefined;
    const depth = scope.path.length;
    if (kind === 'sum' || kind === 'count') {
      const rest = this.rest(aggregate, depth, this.known, true);
      return tally ? sum(point(tally.total), rest) : rest;
    }
    if (tally?.result() === 0) return ZERO;
    const { probe } = this;
    if (tally && probe?.variable === trigger && (trigger.kind === 'number' || aggregate.lists.length > 0)) {
      this.isAtCell = true;
      const terms = aggregate.terms.map((term) => this.outlook(term, this.known));
      this.isAtCell = false;
      let isExact = true;
      const highest: Scalar[] = [];
      for (const term of terms) {
        isExact &&= typeof term === 'string' || term.low === term.high;
        highest.push(typeof term === 'string' ? term : term.high);
      }
      const isOrdered = kind === 'sorted' && !terms.includes(ANY);
      return (isExact || isOrdered) && tally.wouldBreak(highest) ? ZERO : MAYBE;
    }
    const from = trigger.block.path[depth]?.start ?? trigger.order;
    if (kind === 'sorted' || this.known >= from) return MAYBE;
    const tuples = aggregate.terms.reduce((all: Whole, term) => multiply(all, this.variety(term)), 1);
    return this.rest(aggregate, depth, this.known, false).low > tuples ? ZERO : MAYBE;
  }

  /** At most how many different values a term takes. */
  private variety(term: Expression): Whole {
    if (term.kind === 'name' && term.variable.kind === 'word') {
      const lengths = this.length(term, this.known);
      const longest = power(term.variable.alphabet.length, lengths.high, FEW_BITS);
      return multiply(longest, add(subtract(lengths.high, lengths.low), 1));
    }
    const { low, high } = this.span(term);
    return add(subtract(high, low), 1);
  }

  /** What the rest of a pass adds to an aggregate, by value or in terms, from `depth` down the path to its trigger. */
  private rest(aggregate: Aggregate, depth: number, known: number, byValue: boolean): Span {
    const block: Block | undefined = aggregate.trigger.block.path[depth];
    if (!block) return aggregate.trigger.order < known ? ZERO : this.added(aggregate, known, byValue);
    const { owner, start, end } = block;
    if (known >= end) return ZERO;
    const inner = this.rest(aggregate, depth + 1, known, byValue);
    if (owner?.kind === 'choice') {
      if (known >= start) return inner;
      return known >= owner.branches[0].start ? ZERO : span(least(inner.low, 0), most(inner.high, 0));
    }
    if (known < start) return product(atLeastZero(this.span(repeatsOf([block])[0].count, known)), inner);
    const left = this.passesLeft[start];
    return left === 0 ? inner : sum(inner, product(point(left), this.rest(aggregate, depth + 1, start, byValue)));
  }

  /** What an aggregate gains when its trigger takes a value. */
  private added({ terms, lists, trigger }: Aggregate, known: number, byValue: boolean): Span {
    const term = byValue ? this.span(terms[0], known) : ONE;
    if (lists.length === 0) return term;
    const draft = this.draftOf(trigger, known);
    if (!draft || !byValue || !lists.some(({ variable }) => variable === trigger))
      return product(this.length(lists[0], known), term);
    this.isAtCell = true;
    const own = this.span(terms[0], known);
    this.isAtCell = false;
    return sum(own, product(point(draft.left), term));
  }
}

function isSquare({ operator, left, right }: Binary): boolean {
  return operator === '*' && left.kind === 'name' && right.kind === 'name' && left.slot === right.slot;
}

/** Spans alone do not know that `r - l` is never negative, where `r: l..n`. */
function tightened(difference: Span, { left, right }: Binary): Span {
  if (left.kind !== 'name' || right.kind !== 'name') return difference;
  const floor = most(
    offsetFrom(right.variable, left.variable.low) ?? -Infinity,
    subtract(0, offsetFrom(left.variable, right.variable.high) ?? Infinity),
  );
  return floor > difference.low ? span(floor, most(floor, difference.high)) : difference;
}

/** `k`, if a bound is `variable + k`. */
function offsetFrom(variable: Variable, bound: Expression): Whole | undefined {
  if (bound.kind === 'name') return bound.variable === variable ? 0 : undefined;
  if (bound.kind !== 'binary' || bound.right.kind !== 'constant' || typeof bound.right.value === 'string')
    return undefined;
  const { operator, left } = bound;
  const inner = operator === '+' || operator === '-' ? offsetFrom(variable, left) : undefined;
  return inner === undefined ? undefined : calculate(operator, inner, bound.right.value);
}

function outlookOf(value: Value | undefined): Span | string {
  if (typeof value === 'string') return value;
  return value === undefined || typeof value === 'object' ? ANY : point(value);
}

function itemOf(list: Value | undefined, at: number): Value | undefined {
  return typeof list === 'string' ? lettersOf(list)[at] : typeof list === 'object' ? list[at] : undefined;
}
