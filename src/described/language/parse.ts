// The grammar of lines and blocks. It is written by hand so that each mistake can get advice of its own.

import { InputError } from '../../text/input-error.js';
import { withoutEndMark } from '../../text/tidy.js';
import { grouped } from '../../text/wording.js';
import {
  type Block,
  blocksUnder,
  type Choice,
  constant,
  type Description,
  type Expression,
  type Graph,
  mistake,
  type Node,
  nameOf,
  type Repeat,
  type Source,
  type Variable,
} from './description.js';
import { Names } from './names.js';
import { alphabetOf, textOf } from './quoted.js';
import { folded, Resolver, scaled } from './resolve.js';
import { parseArithmetic, parseCondition } from './syntax.js';
import { didYouMean, type Line, linesOf, type Token } from './tokens.js';

const MOST_CHARACTERS = 50_000;
const MOST_NESTING = 20;
const KEYWORDS = ['repeat', 'require', 'tree', 'graph', 'one'];
const RANGE_WORDS = ['distinct', 'sorted', 'nonzero', 'prime'];
const GRAPH_WORDS = ['simple', 'connected', 'directed', 'acyclic', 'ascending'];

type Count = Pick<Variable, 'count' | 'counter'>;

/** Throws `InputError`, with a line, a column and advice, at the first mistake. */
export function parseDescription(source: string): Description {
  if (source.length > MOST_CHARACTERS) {
    throw new InputError(`a description has at most ${grouped(MOST_CHARACTERS)} characters. Is this an input instead?`);
  }
  return new Parser(linesOf(withoutEndMark(source.replace(/^\ufeff/, '')))).description();
}

class Parser {
  private readonly names = new Names();
  private at = 0;

  constructor(private readonly lines: readonly Line[]) {}

  description(): Description {
    const root = this.open(undefined, { line: 1, column: 1, text: '' });
    this.eachIndented(-1, (line) => this.statement(line, root));
    this.close(root);
    if (root.nodes.every(({ kind }) => kind === 'require')) {
      throw new InputError('this describes no input. Start with a line such as n: 1..100.', { line: 1, column: 1 });
    }
    for (const block of blocksUnder(root)) checkUnwrittenCounts(block);
    return { root, variables: this.names.variables };
  }

  private open(parent: Block | undefined, source: Source): Block {
    const path = [...(parent?.path ?? [])];
    if (path.length > MOST_NESTING) throw mistake(source, 'this is nested too deeply. Flatten the description.');
    const block: Block = { nodes: [], path, start: this.names.take(), end: 0, owner: undefined, aggregates: [] };
    path.push(block);
    return block;
  }

  private close(block: Block): void {
    block.end = this.names.take();
  }

  /** Takes the lines that are indented past `outer`, which must line up. */
  private eachIndented(outer: number, take: (line: Line) => void): void {
    const first = this.lines[this.at];
    for (let line = first; line !== undefined && line.indent > outer; line = this.lines[this.at]) {
      if (line.indent !== first.indent) {
        const margins = this.lines.map(({ margin }) => margin).join('');
        const mixed =
          /\t/.test(margins) && / /.test(margins) ? ' This file mixes tabs and spaces: use one of them.' : '';
        const advice = `Line it up with line ${first.peek().line}; only "repeat …:" and "one of:" start a block.`;
        throw mistake(line.peek(), `this line is indented unlike those before it. ${advice}${mixed}`);
      }
      this.at++;
      take(line);
    }
  }

  private indentedUnder(header: Line, start: Token, take: (line: Line) => void): void {
    const before = this.at;
    this.eachIndented(header.indent, take);
    if (this.at === before) throw mistake(start, 'nothing is indented under this line. Indent what it holds.');
  }

  private statement(line: Line, block: Block): void {
    const start = line.peek();
    const keyword = keywordOf(line);
    if (keyword === 'require') {
      line.next();
      const condition = new Resolver(this.names, block, 'require').condition(parseCondition(line));
      if (line.peek().kind !== 'end')
        throw line.unexpected('the end of the line', 'Join conditions with "and" or "or".');
      block.nodes.push({ kind: 'require', source: line.since(start), condition });
    } else if (keyword === 'one') this.choice(line, block);
    else if (keyword === 'tree' || keyword === 'graph') this.graph(line, block);
    else if (keyword === 'repeat' && !opensBraces(line)) this.repeat(line, block, false);
    else this.restOfLine(line, block, start);
  }

  private restOfLine(line: Line, block: Block, start: Token, hasFields = true): void {
    if (hasFields) this.fields(line, block);
    if (line.peek().kind !== 'end') throw line.unexpected('"," or the end of the line', 'Separate fields with commas.');
    block.nodes.push({ kind: 'line-end', source: line.since(start) });
  }

  private fields(line: Line, block: Block): void {
    do {
      const start = line.peek();
      const keyword = keywordOf(line);
      if (keyword === 'repeat') this.repeat(line, block, true);
      else if (keyword) throw mistake(start, `"${start.value}" starts a line of its own. Move it to the next line.`);
      else if (start.kind === 'string') {
        const words = textOf(line.next()).match(/\S+/g) ?? [];
        block.nodes.push({ kind: 'text', source: line.since(start), words });
      } else block.nodes.push(this.field(line, block));
    } while (line.takes(','));
  }

  private field(line: Line, block: Block): Variable {
    const start = line.peek();
    if (start.kind !== 'name' || !(line.sees(':', 1) || line.sees('[', 1))) throw notAField(line);
    const name = line.next().value;
    const count = line.takes('[') ? this.count(line, block, `the length of ${name}`) : undefined;
    if (count) line.expect(']', line.sees(',') ? TWO_DIMENSIONS : '');
    line.expect(':', line.sees('[') ? TWO_DIMENSIONS : `Give a range after it, as in ${name}[n]: 1..100.`);
    let traits: Partial<Variable> & Pick<Variable, 'low' | 'high'>;
    if (line.peek().kind === 'string') {
      const token = line.next();
      if (!count) {
        const advice = `Write ${name}[1]: ${token.text} for one letter, or ${token.text} alone for that very text.`;
        throw mistake(start, `a word needs a length. ${advice}`);
      }
      const alphabet = alphabetOf(token);
      traits = { kind: 'word', alphabet, low: constant(0, token), high: constant(alphabet.length - 1, token) };
    } else traits = { kind: count ? 'array' : 'number', ...this.range(line, block) };
    const fitting =
      traits.kind === 'word' ? ['distinct', 'sorted'] : traits.places ? RANGE_WORDS.slice(0, 3) : RANGE_WORDS;
    const words = wordsOf(line, fitting);
    if (!count && (words.has('distinct') || words.has('sorted'))) {
      const word = words.has('distinct') ? 'distinct' : 'sorted';
      throw mistake(
        start,
        `${name} is one number, so it cannot be ${word}. After its repeat, add: require ${word}(${name})`,
      );
    }
    const [distinct, sorted, nonzero, prime] = RANGE_WORDS.map((word) => words.has(word));
    return this.declare(name, line.since(start), block, { ...traits, ...count, distinct, sorted, nonzero, prime });
  }

  private range(line: Line, block: Block): Pick<Variable, 'low' | 'high' | 'places'> {
    const resolver = new Resolver(this.names, block, 'field');
    const first = parseArithmetic(line);
    const { text } = first.source;
    line.expect('..', `A range has two bounds, as in 1..100, or ${text}..${text} for one value.`);
    const [low, high] = [resolver.number(first), resolver.number(parseArithmetic(line))];
    const places = Math.max(low.places, high.places);
    return { low: scaled(low, places), high: scaled(high, places), places };
  }

  private count(line: Line, block: Block, name: string): Count {
    const resolver = new Resolver(this.names, block, 'field');
    const start = line.peek();
    const low = resolver.wholeNumber(parseArithmetic(line));
    if (!line.takes('..')) return { count: low, counter: undefined };
    const high = resolver.wholeNumber(parseArithmetic(line));
    const counter = this.declare(name, line.since(start), block, { role: 'counter', low, high });
    return { count: nameOf(counter), counter };
  }

  private declare(
    name: string,
    source: Source,
    block: Block,
    traits: Partial<Variable> & Pick<Variable, 'low' | 'high'>,
  ): Variable {
    return this.names.declare({
      kind: 'number',
      name,
      source,
      order: traits.role === 'index' ? block.start : this.names.take(),
      block,
      role: 'field',
      places: 0,
      count: constant(1, source),
      counter: undefined,
      alphabet: [],
      distinct: false,
      sorted: false,
      nonzero: false,
      prime: false,
      feeds: [],
      ...traits,
    });
  }

  private repeat(line: Line, block: Block, withinLine: boolean): void {
    const start = line.next();
    const count = this.count(line, block, 'the number of repeats');
    const body = this.open(block, start);
    let index: Variable | undefined;
    if (line.takes('as')) {
      if (line.peek().kind !== 'name') throw line.unexpected('a name', 'Write, for example, "repeat n as i:".');
      const token = line.next();
      index = this.declare(token.value, token, body, { role: 'index', low: constant(1, token), high: count.count });
    }
    const source = line.since(start);
    addRepeat(block, { kind: 'repeat', source, ...count, index, body, withinLine, graph: undefined, kept: [] });
    if (withinLine) {
      line.expect('{', 'Within a line, write repeat n { x: 1..9 }.');
      this.fields(line, body);
      line.expect('}', 'Separate fields with commas, and close the braces on the same line.');
    } else {
      line.expect(':', `Write "${source.text}:" and indent the lines to repeat.`);
      if (line.peek().kind === 'end') this.indentedUnder(line, start, (inner) => this.statement(inner, body));
      else this.statement(line, body);
    }
    this.close(body);
  }

  private graph(line: Line, block: Block): void {
    const start = line.next();
    const isTree = start.value === 'tree';
    const { low, high, places } = this.range(line, block);
    if (places > 0) throw mistake(low.source, 'the labels of vertices are whole numbers. Write, for example, 1..n.');
    if (!isTree) line.expect('edges', 'Write, for example, graph 1..n edges m.');
    const count: Count = isTree
      ? { count: folded('-', high, low, line.since(start)), counter: undefined }
      : this.count(line, block, 'the number of edges');
    const words = wordsOf(line, isTree ? ['ascending'] : GRAPH_WORDS);
    const [simple, connected, directed, acyclic, ascending] = GRAPH_WORDS.map((word) => words.has(word));
    const graph: Graph = {
      low,
      high,
      simple,
      connected: connected || isTree,
      directed,
      acyclic: acyclic || isTree,
      ascending,
    };
    const source = line.since(start);
    const body = this.open(block, start);
    addRepeat(block, { kind: 'repeat', source, ...count, index: undefined, body, withinLine: false, graph, kept: [] });
    for (const end of ['first', 'second']) {
      body.nodes.push(this.declare(`an edge's ${end} vertex`, source, body, { role: 'end', low, high }));
    }
    this.restOfLine(line, body, start, line.takes(','));
    this.close(body);
  }

  private choice(header: Line, block: Block): void {
    const start = header.next();
    header.expect('of', 'Write "one of:".');
    header.expect(':', 'Write "one of:" and indent the choices.');
    if (header.peek().kind !== 'end')
      throw header.unexpected('the end of the line', 'Indent each choice on its own line.');
    const choice: Choice = { kind: 'choice', source: header.since(start), branches: [] };
    block.nodes.push(choice);
    this.indentedUnder(header, start, (line) => {
      const keyword = keywordOf(line);
      if (keyword && !(keyword === 'repeat' && opensBraces(line))) {
        const advice = 'Indent this further, under the line that it belongs to.';
        throw mistake(line.peek(), `each choice starts with a line of fields. ${advice}`);
      }
      const branch = this.open(block, line.peek());
      branch.owner = choice;
      choice.branches.push(branch);
      this.restOfLine(line, branch, line.peek());
      // With tabs under spaces, a sibling could pass for a line of this branch.
      if (this.lines[this.at]?.margin.startsWith(line.margin)) {
        this.eachIndented(line.indent, (inner) => this.statement(inner, branch));
      }
      this.close(branch);
    });
  }
}

const TWO_DIMENSIONS = 'A table is "repeat h:" over an indented line such as row[w]: 1..9.';

function addRepeat(block: Block, repeat: Repeat): void {
  repeat.body.owner = repeat;
  block.nodes.push(repeat);
}

/** A keyword is only one where a field's name could not stand. */
function keywordOf(line: Line): string | undefined {
  return line.sees(':', 1) || line.sees('[', 1) ? undefined : KEYWORDS.find((keyword) => line.sees(keyword));
}

function opensBraces(line: Line): boolean {
  for (let ahead = 1; line.peek(ahead).kind !== 'end' && !line.sees(':', ahead); ahead++) {
    if (line.sees('{', ahead) && !line.sees('^', ahead - 1)) return true;
  }
  return false;
}

function wordsOf(line: Line, allowed: readonly string[]): Set<string> {
  const words = new Set<string>();
  while (line.peek().kind === 'name') {
    const { value } = line.peek();
    if (line.sees(':', 1) || line.sees('[', 1)) throw line.unexpected('","', 'Separate fields with commas.');
    if (!allowed.includes(value)) {
      throw line.unexpected(
        `"," or the end of the line`,
        didYouMean(value, allowed) ?? `It may be ${allowed.join(', ')}.`,
      );
    }
    words.add(line.next().value);
  }
  return words;
}

function notAField(line: Line): Error {
  const start = line.peek();
  const bounds = /^\s*(.+?)\s*(?:<=|≤)\s*([\p{L}\w]+)\s*(?:<=|≤)\s*([^#,]+?)\s*(?:[#,]|$)/u.exec(
    line.text.slice(0, 200),
  );
  const expected = 'a field such as n: 1..100';
  if (bounds) return line.unexpected(expected, `Write ${bounds[2]}: ${bounds[1]}..${bounds[3]}`);
  if (start.kind === 'number')
    return line.unexpected(expected, `If the input has this very number, write "${start.value}".`);
  if (start.kind !== 'name') return line.unexpected(expected, start.kind === 'end' ? 'Remove the last comma.' : '');
  if ([...RANGE_WORDS, ...GRAPH_WORDS].includes(start.value)) {
    return line.unexpected(expected, line.sees('(', 1) ? 'Put "require" before it.' : 'Remove the comma before it.');
  }
  const keyword = /^(for|loop|while)$/.test(start.value)
    ? 'Did you mean "repeat"?'
    : didYouMean(start.value, [...KEYWORDS, 'one of']);
  if (keyword) return line.unexpected(expected, keyword);
  line.next();
  return line.unexpected('":"', `Give each name its own range, as in ${start.value}: 1..100.`);
}

/** Only the end of its line or of the file, or a closing text before that, tells where an unwritten count ends. */
function checkUnwrittenCounts(block: Block): void {
  const isFixed = ({ kind }: Node): boolean => kind === 'text' || kind === 'line-end' || kind === 'require';
  for (const [at, node] of block.nodes.entries()) {
    if ((node.kind !== 'array' && node.kind !== 'repeat') || !node.counter) continue;
    const rest = block.nodes.slice(at + 1);
    const written = (expression: Expression): string =>
      `If the input gives the count, name it instead of ${expression.source.text}.`;
    if (node.kind === 'repeat' && !node.withinLine) {
      const isClosed = rest.find(({ kind }) => kind !== 'require')?.kind === 'text';
      if (isClosed || (block.path.length === 1 && rest.every(isFixed))) continue;
      const reason =
        'a repeat whose count is not written must end the file, or come before a closing text such as "0".';
      throw mistake(node.source, `${reason} ${written(node.count)}`);
    }
    if (rest.find(({ kind }) => kind !== 'text')?.kind !== 'line-end') {
      throw mistake(node.source, `a list whose count is not written must end its line. ${written(node.count)}`);
    }
  }
}
