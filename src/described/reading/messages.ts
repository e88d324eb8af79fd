// How a breach is put into words.
import { quoted } from '../../text/printable.js';
import { counted, listed } from '../../text/wording.js';
import { type Expression, partsOf, type Variable, variablesIn } from '../language/description.js';
import type { Scalar } from '../language/tuples.js';
import type { Values } from '../language/values.js';
import { spelled, type Whole } from '../language/whole.js';

/** `a[3], a prime from 2 to 100`. `place` counts from 1, and is 0 for a number on its own. */
export function expectation(variable: Variable, low: Whole, high: Whole, place: number): string {
  const { name, places, prime, nonzero } = variable;
  const noun = prime ? 'prime' : places > 0 ? `decimal of at most ${counted(places, 'place')}` : 'whole number';
  const range = `from ${shown(low, places)} to ${shown(high, places)}`;
  return `${name}${place > 0 ? `[${place}]` : ''}, a ${nonzero ? 'nonzero ' : ''}${noun} ${range}`;
}

/** `sum(n) <= 2e5 does not hold: sum(n) is 200001`. */
export function whyUnmet(condition: Expression, values: Values): string {
  const facts = [...new Set(factsOf(condition, values))];
  return `${condition.source.text} does not hold${facts.length > 0 ? `: ${listed(facts)}` : ''}`;
}

function factsOf(expression: Expression, values: Values): string[] {
  if (expression.kind === 'constant') return [];
  if (expression.kind === 'binary') {
    // The right side was not worked out, and may have no value.
    const { operator, left } = expression;
    const isCutShort = operator === 'and' ? !values.holds(left) : operator === 'or' && values.holds(left);
    return [...factsOf(expression.left, values), ...(isCutShort ? [] : factsOf(expression.right, values))];
  }
  if (expression.kind === 'aggregate') {
    const { kind, slot, terms } = expression.aggregate;
    const { fault, rising, total } = values.tallies[slot];
    if (kind === 'count') return [`${expression.source.text} is ${total}`];
    if (kind === 'sum') return [`${expression.source.text} is ${shown(total, placesOf(terms[0]))}`];
    if (!fault) return [];
    const show = (tuple: readonly Scalar[]): string =>
      tuple.map((value, at) => shown(value, placesOf(terms[at]))).join(' ');
    const how = kind === 'distinct' ? 'repeats an earlier one' : `comes after ${show(rising[rising.length - 1])}`;
    return [`value ${fault.at}, ${show(fault.tuple)}, ${how}`];
  }
  return [`${expression.source.text} is ${shown(values.scalar(expression), placesOf(expression))}`];
}

function placesOf(expression: Expression): number {
  if (partsOf(expression).some(({ kind }) => kind === 'length')) return 0;
  return Math.max(0, ...variablesIn(expression).map(({ places }) => places));
}

function shown(value: Scalar, places: number): string {
  if (typeof value === 'string') return quoted(value);
  const text = spelled(value, places);
  return text.length > 60 ? `${text.slice(0, 20)}… (${counted(text.length, 'digit')})` : text;
}
