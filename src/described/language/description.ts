// A parsed description, with every name resolved. Reading, generating and shrinking each walk it from the top.
import { InputError } from '../../text/input-error.js';
import { isPrime } from './primes.js';
import type { Whole } from './whole.js';

/** A piece of the description's source. */
export interface Source {
  readonly line: number;
  readonly column: number;
  readonly text: string;
}

export function mistake({ line, column }: Source, reason: string): InputError {
  return new InputError(reason, { line, column });
}

export interface Description {
  readonly root: Block;
  /** In the order of the source. */
  readonly variables: readonly Variable[];
}

/** The whole file, the body of a repeat, or a branch of a choice. */
export interface Block {
  readonly nodes: Node[];
  /** The blocks from the root down to this one. */
  readonly path: Block[];
  /** Blocks and variables are numbered in the order of the source. This block is `start`, and holds those up to `end`. */
  readonly start: number;
  end: number;
  owner: Repeat | Choice | undefined;
  /** Those that start afresh with each pass. */
  readonly aggregates: Aggregate[];
}

export type Node = Variable | Text | LineEnd | Repeat | Choice | Requirement;

/** A number, an array or a word. A word's letters count as numbers: their places in its alphabet. */
export interface Variable {
  readonly kind: 'number' | 'array' | 'word';
  readonly name: string;
  readonly source: Source;
  /** Its number in the order of the source, and the slot that holds its value. */
  readonly order: number;
  readonly block: Block;
  /** A `counter` is a count that is not written, an `index` is a repeat's `as i`, and an `end` is one of an edge's. */
  readonly role: 'field' | 'counter' | 'index' | 'end';
  readonly low: Expression;
  readonly high: Expression;
  /** Decimal places. */
  readonly places: number;
  /** How many elements or letters; 1 for a number. */
  readonly count: Expression;
  readonly counter: Variable | undefined;
  readonly alphabet: readonly string[];
  readonly distinct: boolean;
  readonly sorted: boolean;
  readonly nonzero: boolean;
  readonly prime: boolean;
  /** The aggregates whose last name this is. */
  readonly feeds: Aggregate[];
}

export interface Text {
  readonly kind: 'text';
  readonly source: Source;
  readonly words: readonly string[];
}

export interface LineEnd {
  readonly kind: 'line-end';
  readonly source: Source;
}

export interface Repeat {
  readonly kind: 'repeat';
  readonly source: Source;
  readonly count: Expression;
  readonly counter: Variable | undefined;
  readonly index: Variable | undefined;
  readonly body: Block;
  readonly withinLine: boolean;
  /** For a tree or a graph, whose body starts with the two ends of an edge. */
  readonly graph: Graph | undefined;
  /** Slots whose value from each pass is kept in a list, since something later indexes it. */
  readonly kept: { readonly from: number; readonly to: number }[];
}

export interface Graph {
  readonly low: Expression;
  readonly high: Expression;
  readonly simple: boolean;
  readonly connected: boolean;
  readonly directed: boolean;
  readonly acyclic: boolean;
  /** Each edge has its smaller end first. */
  readonly ascending: boolean;
}

export interface Choice {
  readonly kind: 'choice';
  readonly source: Source;
  readonly branches: Block[];
}

export interface Requirement {
  readonly kind: 'require';
  readonly source: Source;
  readonly condition: Expression;
}

/** A condition is 1 or 0, so `count` is a sum too. */
export interface Aggregate {
  readonly kind: 'sum' | 'count' | 'distinct' | 'sorted';
  readonly slot: number;
  readonly terms: readonly Expression[];
  /** The last name in the terms: they are worked out whenever it takes a value. */
  readonly trigger: Variable;
  /** The lists that the terms run through side by side, if any. */
  readonly lists: readonly Name[];
  readonly scope: Block;
}

export type Comparison = '<' | '<=' | '==' | '!=';
export type Operator = '+' | '-' | '*' | '/' | '%' | '^' | 'min' | 'max' | 'gcd' | 'and' | 'or' | Comparison;

export type Expression =
  | { readonly kind: 'constant'; readonly source: Source; readonly value: Whole | string }
  | Name
  | Binary
  | Indexing
  | { readonly kind: 'element' | 'length' | 'absolute'; readonly source: Source; readonly of: Expression }
  | { readonly kind: 'letters'; readonly source: Source; readonly of: Expression; readonly among: readonly string[] }
  | { readonly kind: 'aggregate'; readonly source: Source; readonly aggregate: Aggregate };

export interface Name {
  readonly kind: 'name';
  readonly source: Source;
  readonly variable: Variable;
  readonly slot: number;
  /** The finished repeats round the variable, outermost first. Each makes its value a list. */
  readonly through: readonly Repeat[];
}

export interface Binary {
  readonly kind: 'binary';
  readonly source: Source;
  readonly operator: Operator;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Indexing {
  readonly kind: 'index';
  readonly source: Source;
  readonly of: Expression;
  readonly at: Expression;
}

export function constant(value: Whole | string, source: Source): Expression {
  return { kind: 'constant', source, value };
}

export function binary(operator: Operator, left: Expression, right: Expression, source = left.source): Binary {
  return { kind: 'binary', source, operator, left, right };
}

export function nameOf(variable: Variable): Name {
  return { kind: 'name', source: variable.source, variable, slot: variable.order, through: [] };
}

/** An expression and all that it is made of, the terms of aggregates included. */
export function partsOf(expression: Expression): Expression[] {
  const parts = [expression];
  for (const part of parts) {
    if (part.kind === 'binary') parts.push(part.left, part.right);
    else if (part.kind === 'index') parts.push(part.of, part.at);
    else if (part.kind === 'aggregate') parts.push(...part.aggregate.terms);
    else if ('of' in part) parts.push(part.of);
  }
  return parts;
}

export function variablesIn(expression: Expression): Variable[] {
  return partsOf(expression).flatMap((part) => (part.kind === 'name' ? [part.variable] : []));
}

/** The conditions that `and` joins. */
export function conjunctsOf(condition: Expression): Expression[] {
  const isJoined = condition.kind === 'binary' && condition.operator === 'and';
  return isJoined ? [...conjunctsOf(condition.left), ...conjunctsOf(condition.right)] : [condition];
}

export function blocksUnder(block: Block): Block[] {
  const inner = block.nodes.flatMap((node) => {
    return node.kind === 'repeat' ? [node.body] : node.kind === 'choice' ? node.branches : [];
  });
  return [block, ...inner.flatMap(blocksUnder)];
}

/** The repeats among some blocks' owners. */
export function repeatsOf(blocks: readonly Block[]): Repeat[] {
  return blocks.flatMap(({ owner }) => (owner?.kind === 'repeat' ? [owner] : []));
}

/** The variables that say how much input there is: those in a count, or in the range of a graph's labels. */
export function sizesOf({ root, variables }: Description): Set<Variable> {
  const counts = [
    ...variables.map(({ count }) => count),
    ...repeatsOf(blocksUnder(root)).flatMap(({ count, graph }) => (graph ? [count, graph.high] : [count])),
  ];
  const named = counts.flatMap(variablesIn);
  return new Set(named.filter(({ kind, role }) => kind !== 'word' && role !== 'index'));
}

/** Whether a value in its range also keeps the variable's `nonzero` and `prime`. */
export function admits(variable: Variable, value: Whole): boolean {
  return !(variable.nonzero && value === 0) && (!variable.prime || isPrime(value));
}
