// All that an input must meet, as conditions: the requirements, and what ranges, counts and graphs take for granted.
import {
  type Block,
  binary,
  blocksUnder,
  conjunctsOf,
  constant,
  type Description,
  type Expression,
  type Graph,
  type Operator,
  partsOf,
  repeatsOf,
  type Source,
  type Variable,
  variablesIn,
} from '../language/description.js';
import { isPrime } from '../language/primes.js';

export interface Condition {
  readonly expression: Expression;
  /** It binds on each pass of this block. */
  readonly block: Block;
  readonly source: Source;
  /** Why nothing satisfies the description, if this can never hold. */
  readonly failure: string;
  readonly isRequired: boolean;
}

/** The primes of a range up to this wide are counted. */
const COUNTABLE = 20_000;

export function conditionsOf({ root, variables }: Description): Condition[] {
  const conditions: Condition[] = [];
  const imply = (block: Block, source: Source, failure: string, expression: Expression): void => {
    conditions.push({ expression, block, source, failure, isRequired: false });
  };
  for (const variable of variables) {
    const { block, source, name, count, role } = variable;
    if (role === 'index' || role === 'end') continue;
    const { of, number } = builder(source);
    const choices = choicesOf(variable);
    const failure = `the range of ${name} ${variable.prime ? 'holds no prime' : 'is empty'}`;
    if (variable.kind === 'number') imply(block, source, failure, of('<=', 1, choices));
    else {
      imply(block, source, `the length of ${name} is negative`, of('<=', 0, count));
      imply(block, source, failure, of('or', of('==', count, 0), of('<=', number(1), choices)));
    }
    if (variable.distinct) {
      imply(
        block,
        source,
        `the range of ${name} has too few values for them to be distinct`,
        of('<=', count, of('max', choices, 0)),
      );
    }
  }
  for (const block of blocksUnder(root)) {
    for (const node of block.nodes) {
      if (node.kind === 'require') {
        for (const expression of conjunctsOf(node.condition)) {
          const { source } = expression;
          conditions.push({ expression, block, source, failure: `${source.text} can never hold`, isRequired: true });
        }
      } else if (node.kind === 'repeat') {
        const { source, count, graph } = node;
        const implied = graph ? limitsOf(graph, count, source) : [];
        for (const [failure, expression] of implied) imply(block, source, failure, expression);
        imply(block, source, 'this count is negative', builder(source).of('<=', 0, count));
      }
    }
  }
  return conditions;
}

/** Whether the value of `variable` can change what is foreseen of a condition, directly or through later bounds. */
export function bearsOn(variable: Variable, { expression, block }: Condition): boolean {
  const countsAhead = (path: readonly Block[]): Expression[] =>
    repeatsOf(path.filter(({ start }) => start > variable.order)).map(({ count }) => count);
  const aggregated = partsOf(expression).flatMap((part) =>
    part.kind === 'aggregate' ? part.aggregate.trigger.block.path : [],
  );
  const reached = new Set([expression, ...countsAhead([...block.path, ...aggregated])].flatMap(variablesIn));
  for (const later of reached) {
    if (later.order <= variable.order) continue;
    for (const part of [later.low, later.high, later.count]) for (const named of variablesIn(part)) reached.add(named);
  }
  return reached.has(variable);
}

/** How many values a range offers, or more. */
function choicesOf({ low, high, source, prime, nonzero }: Variable): Expression {
  const { of, number } = builder(source);
  if (prime && low.kind === 'constant' && high.kind === 'constant' && typeof low.value === 'number') {
    const [first, length] = [low.value, Number(high.value) - low.value + 1];
    if (length <= COUNTABLE && Number.isSafeInteger(high.value)) {
      return number(Array.from({ length }, (_, at) => first + at).filter(isPrime).length);
    }
  }
  const all = of('+', of('-', high, prime ? of('max', low, 2) : low), 1);
  return nonzero && !prime ? of('-', all, of('and', of('<=', low, 0), of('<=', 0, high))) : all;
}

/** What a graph asks of its counts, each with the words for its failure. */
export function limitsOf(graph: Graph, edges: Expression, source: Source): [string, Expression][] {
  const { of } = builder(source);
  const { simple, connected, directed, acyclic, ascending } = graph;
  const spanning = of('-', graph.high, graph.low);
  const limits: [string, Expression][] = [['the range of vertices is empty', of('<=', graph.low, graph.high)]];
  const tooMany = 'there are more edges than such a graph can have';
  if (connected) limits.push(['there are too few edges to connect the graph', of('<=', spanning, edges)]);
  if (acyclic && !directed) limits.push([tooMany, of('<=', edges, spanning)]);
  else if (simple) {
    const pairs = of('*', of('+', spanning, 1), spanning);
    limits.push([tooMany, of('<=', edges, directed && !acyclic && !ascending ? pairs : of('/', pairs, 2))]);
  } else if (acyclic) limits.push([tooMany, of('or', of('==', edges, 0), of('<=', 1, spanning))]);
  return limits;
}

interface Builder {
  readonly number: (value: number) => Expression;
  readonly of: (operator: Operator, left: Expression | number, right: Expression | number) => Expression;
}

function builder(source: Source): Builder {
  const number = (value: Expression | number): Expression =>
    typeof value === 'number' ? constant(value, source) : value;
  return { number, of: (operator, left, right) => binary(operator, number(left), number(right), source) };
}
