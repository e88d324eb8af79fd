// From an expression's syntax to its meaning: names found, types checked, decimals scaled and constants worked out.
import {
  type Aggregate,
  type Block,
  binary,
  constant,
  type Expression,
  mistake,
  type Name,
  type Operator,
  type Source,
  type Variable,
} from './description.js';
import type { Names } from './names.js';
import { alphabetOf, textOf } from './quoted.js';
import type { Syntax } from './syntax.js';
import { didYouMean, type Token } from './tokens.js';
import { Values } from './values.js';
import { isExact, multiply, power, whole } from './whole.js';

type Call = Extract<Syntax, { kind: 'call' }>;

export interface Typed {
  readonly expression: Expression;
  readonly type: 'number' | 'word' | 'condition';
  /** A number's decimal places. */
  readonly places: number;
  /** How many indices it lacks to be one value. */
  readonly depth: number;
}

const AGGREGATES = ['sum', 'count', 'distinct', 'sorted'] as const;
const FUNCTIONS = ['min', 'max', 'abs', 'gcd', 'len', ...AGGREGATES];
const MOST_PLACES = 100;

export class Resolver {
  constructor(
    private readonly names: Names,
    private readonly block: Block,
    /** A bound or a count, a requirement, or an aggregate's terms. */
    private readonly place: 'field' | 'require' | 'terms',
    private readonly find = (token: Token) => names.find(token, block),
    /** Collects the bare lists among an aggregate's terms. */
    private readonly lists: Name[] = [],
  ) {}

  number(syntax: Syntax): Typed {
    return this.expecting('number', syntax, 'Use len() for the length of a word, and count() for a condition.');
  }

  wholeNumber(syntax: Syntax): Expression {
    const { expression, places } = this.number(syntax);
    if (places > 0) throw mistake(syntax.source, `${syntax.source.text} is a decimal. A whole number is needed here.`);
    return expression;
  }

  condition(syntax: Syntax): Expression {
    return this.expecting('condition', syntax, `Compare it, as in ${syntax.source.text} != 0.`).expression;
  }

  private expecting(type: Typed['type'], syntax: Syntax, advice: string): Typed {
    const typed = this.single(syntax);
    if (typed.type === type) return typed;
    throw mistake(syntax.source, `expected a ${type}, but ${syntax.source.text} is a ${typed.type}. ${advice}`);
  }

  private single(syntax: Syntax): Typed {
    const typed = this.any(syntax);
    const { expression, depth } = typed;
    if (depth === 0) return typed;
    const { source } = syntax;
    if (this.place === 'terms' && depth === 1 && expression.kind === 'name') {
      this.lists.push(expression);
      return { ...typed, depth: 0, expression: { kind: 'element', source, of: expression } };
    }
    const what =
      expression.kind === 'name' && expression.through.length > 0 ? 'belongs to a finished repeat' : 'is an array';
    const advice = `Write ${source.text}[1] for one value, or use sum() or count() in a require.`;
    throw mistake(source, `${source.text} ${what}. ${advice}`);
  }

  private any(syntax: Syntax): Typed {
    if (syntax.kind === 'call') return this.call(syntax);
    const { token, source } = syntax;
    if (token.kind === 'number') return literal(token.value, source);
    if (token.kind === 'string') return typed('word', constant(textOf(token), source));
    const variable = this.find(token);
    const expression = this.names.refer(variable, this.block, source);
    const depth = expression.through.length + (variable.kind === 'array' ? 1 : 0);
    return { expression, type: variable.kind === 'word' ? 'word' : 'number', places: variable.places, depth };
  }

  private call(call: Call): Typed {
    const { name, source, operands } = call;
    const [first, second] = operands;
    switch (name) {
      case 'and':
      case 'or':
        return typed('condition', binary(name, this.condition(first), this.condition(second), source));
      case '<':
      case '<=':
      case '==':
      case '!=':
        return this.comparison(name, first, second, source);
      case '>':
      case '>=':
        return this.comparison(name === '>' ? '<' : '<=', second, first, source);
      case '-':
        if (!second) return arithmetic('-', literal('0', source), this.number(first), source);
        return arithmetic(name, this.number(first), this.number(second), source);
      case '+':
      case '*':
      case '/':
      case '%':
      case '^':
        return arithmetic(name, this.number(first), this.number(second), source);
      case 'min':
      case 'max':
      case 'gcd':
        if (!second) throw mistake(source, `${name} takes two or more numbers, as in ${name}(n, 100).`);
        return operands.map((operand) => this.number(operand)).reduce((a, b) => arithmetic(name, a, b, source));
      case 'abs': {
        const value = this.number(only(call));
        return { ...value, expression: { kind: 'absolute', source, of: value.expression } };
      }
      case 'len':
        return typed('number', { kind: 'length', source, of: this.indexable(only(call)).expression });
      case '[': {
        const list = this.indexable(first);
        const expression: Expression = { kind: 'index', source, of: list.expression, at: this.wholeNumber(second) };
        return { ...list, expression, depth: Math.max(list.depth - 1, 0) };
      }
      default:
        return this.aggregate(call);
    }
  }

  private indexable(syntax: Syntax): Typed {
    const list = this.any(syntax);
    if (list.depth > 0 || list.type === 'word') return list;
    const advice = 'Only an array, a word or a name from a finished repeat has elements.';
    throw mistake(syntax.source, `${syntax.source.text} is one ${list.type} here. ${advice}`);
  }

  private comparison(operator: Operator, first: Syntax, second: Syntax, source: Source): Typed {
    const [left, right] = [this.single(first), this.single(second)];
    if (left.type !== right.type) {
      const advice = 'Compare a word with text in quotes, or take its len().';
      throw mistake(source, `${source.text} compares a ${left.type} with a ${right.type}. ${advice}`);
    }
    const places = Math.max(left.places, right.places);
    return typed('condition', binary(operator, scaled(left, places), scaled(right, places), source));
  }

  private aggregate(call: Call): Typed {
    const { name, source } = call;
    const kind = AGGREGATES.find((known) => known === name);
    if (!kind) {
      const advice =
        didYouMean(name, FUNCTIONS) ?? `To multiply, write ${name}*(…). The functions are ${FUNCTIONS.join(', ')}.`;
      throw mistake(source, `${name} is not a function. ${advice}`);
    }
    if (this.place === 'field') {
      throw mistake(source, `${name}() is only for a require. Give a plain bound here, and add a require line below.`);
    }
    if (this.place === 'terms')
      throw mistake(source, `${name}() cannot stand inside another aggregate. Require each apart.`);
    const find = (token: Token): Variable => this.names.findAggregated(token, this.block);
    const trigger = namesIn(call)
      .map(find)
      .sort((a, b) => b.order - a.order)
      .at(0);
    if (!trigger) throw mistake(source, `${source.text} names nothing. Put a name in it, as in ${name}(n).`);
    const lists: Name[] = [];
    const { terms, places } = new Resolver(this.names, trigger.block, 'terms', find, lists).terms(call);
    const scope = trigger.block.path.findLast((outer) => this.block.path.includes(outer)) ?? this.block;
    const aggregate: Aggregate = { kind, slot: this.names.take(), terms, trigger, lists, scope };
    const stray = lists.find(({ variable }) => !variable.block.path.includes(trigger.block));
    if (stray && trigger.kind !== 'array' && scope !== trigger.block) {
      const advice = `Number the repeat round ${trigger.name} with "as i", and write ${stray.source.text}[i].`;
      throw mistake(stray.source, `${stray.source.text} has many values for each ${trigger.name}. ${advice}`);
    }
    trigger.feeds.push(aggregate);
    scope.aggregates.push(aggregate);
    return typed(
      kind === 'sum' || kind === 'count' ? 'number' : 'condition',
      { kind: 'aggregate', source, aggregate },
      places,
    );
  }

  private terms(call: Call): { terms: Expression[]; places: number } {
    const { name, source, operands } = call;
    if (name === 'sum') {
      const { expression, places } = this.number(only(call));
      return { terms: [expression], places };
    }
    if (name !== 'count') return { terms: operands.map((operand) => this.single(operand).expression), places: 0 };
    const [word, letters] = operands;
    if (operands.length === 2 && letters.kind === 'token' && letters.token.kind === 'string') {
      const of = this.expecting('word', word, `Write count(${word.source.text} == …).`).expression;
      return { terms: [{ kind: 'letters', source, of, among: alphabetOf(letters.token) }], places: 0 };
    }
    const { expression, type } = this.single(only(call));
    return { terms: [type === 'condition' ? expression : constant(1, source)], places: 0 };
  }
}

/** The number as a whole number of the last of so many decimal places. */
export function scaled({ expression, places }: Typed, wanted: number): Expression {
  return wanted === places
    ? expression
    : folded('*', expression, constant(power(10, wanted - places), expression.source));
}

export function folded(operator: Operator, left: Expression, right: Expression, source = left.source): Expression {
  const expression = binary(operator, left, right, source);
  return left.kind === 'constant' && right.kind === 'constant'
    ? constant(new Values().number(expression), source)
    : expression;
}

function typed(type: Typed['type'], expression: Expression, places = 0): Typed {
  if (places > MOST_PLACES) throw mistake(expression.source, `a decimal has at most ${MOST_PLACES} places. Use fewer.`);
  return { expression, type, places, depth: 0 };
}

function literal(text: string, source: Source): Typed {
  const [, digits, fraction = '', exponent = '0'] = /^(\d+)(?:\.(\d+))?(?:e(.+))?$/i.exec(text) ?? [];
  const shift = Number(exponent) - fraction.length;
  const value = multiply(whole(BigInt(digits + fraction)), power(10, Math.max(shift, 0)));
  if (!isExact(value)) throw mistake(source, `${source.text} has more than a million digits. Describe it as a word.`);
  return typed('number', constant(value, source), Math.max(-shift, 0));
}

function arithmetic(operator: Operator, left: Typed, right: Typed, source: Source): Typed {
  if (operator === '*') {
    return typed('number', folded('*', left.expression, right.expression, source), left.places + right.places);
  }
  if (operator === '^') {
    const exponent = right.expression.kind === 'constant' ? Number(right.expression.value) : undefined;
    if (right.places > 0 || (left.places > 0 && exponent === undefined)) {
      throw mistake(source, 'an exponent must be a whole number, and for a decimal, a fixed one.');
    }
    if (exponent !== undefined && exponent < 0) {
      throw mistake(source, `${source.text} has a negative exponent. Write a small decimal as 0.001 or 1e-3.`);
    }
    return typed(
      'number',
      folded('^', left.expression, right.expression, source),
      left.places && left.places * (exponent ?? 0),
    );
  }
  const places = Math.max(left.places, right.places);
  const expression = folded(operator, scaled(left, places), scaled(right, places), source);
  return typed('number', expression, operator === '/' ? 0 : places);
}

function only({ name, source, operands }: Call): Syntax {
  if (operands.length > 1)
    throw mistake(operands[1].source, `${source.text} has too much in it: ${name} takes one value.`);
  return operands[0];
}

function namesIn(syntax: Syntax): Token[] {
  if (syntax.kind === 'call') return syntax.operands.flatMap(namesIn);
  return syntax.token.kind === 'name' ? [syntax.token] : [];
}
