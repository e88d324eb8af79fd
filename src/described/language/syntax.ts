// The grammar of expressions. Names are resolved afterwards, since an aggregate's depend on which comes last.
import { mistake, type Source } from './description.js';
import type { Line, Token } from './tokens.js';

/** An operator is a call too, and so is indexing, as `[`. */
export type Syntax =
  | { readonly kind: 'token'; readonly source: Source; readonly token: Token }
  | { readonly kind: 'call'; readonly source: Source; readonly name: string; readonly operands: readonly Syntax[] };

const COMPARISONS = ['<', '<=', '==', '!=', '>=', '>'];
/** From the loosest. */
const LEVELS = [['or'], ['and'], COMPARISONS, ['+', '-'], ['*', '/', '%']];
const MOST_NESTING = 50;

export function parseCondition(line: Line): Syntax {
  return parseLevel(line, 0, 0);
}

export function parseArithmetic(line: Line): Syntax {
  return parseLevel(line, LEVELS.indexOf(COMPARISONS) + 1, 0);
}

function call(name: string, source: Source, ...operands: Syntax[]): Syntax {
  return { kind: 'call', source, name, operands };
}

function parseLevel(line: Line, level: number, depth: number): Syntax {
  if (level === LEVELS.length) return parseSigned(line, depth);
  const start = line.peek();
  let result = parseLevel(line, level + 1, depth);
  let compared: Syntax | undefined;
  while (LEVELS[level].some((operator) => line.sees(operator))) {
    const operator = line.next().value;
    const right = parseLevel(line, level + 1, depth);
    result = compared
      ? call('and', line.since(start), result, call(operator, line.since(compared.source), compared, right))
      : call(operator, line.since(start), result, right);
    if (LEVELS[level] === COMPARISONS) compared = right;
  }
  return result;
}

function parseSigned(line: Line, depth: number): Syntax {
  const start = line.peek();
  if (depth > MOST_NESTING) throw mistake(start, 'this expression is nested too deeply. Simplify it.');
  if (line.takes('+')) return parseSigned(line, depth + 1);
  if (line.takes('-')) {
    const operand = parseSigned(line, depth + 1);
    return call('-', line.since(start), operand);
  }
  let result = parseAtom(line, depth);
  while (line.takes('[')) {
    const at = parseLevel(line, 0, depth + 1);
    line.expect(']', line.sees(',') ? 'Index twice, as in a[i][j].' : '');
    result = call('[', line.since(start), result, at);
  }
  if (!line.takes('^')) return result;
  const exponent = parseSigned(line, depth + 1);
  return call('^', line.since(start), result, exponent);
}

function parseAtom(line: Line, depth: number): Syntax {
  const start = line.peek();
  // 10^{18} is how a statement's source spells it.
  const closer = line.sees('(') ? ')' : line.sees('{') && line.sees('^', -1) ? '}' : undefined;
  if (closer) {
    line.next();
    const inner = parseLevel(line, 0, depth + 1);
    line.expect(closer);
    return { ...inner, source: line.since(start) };
  }
  if (start.kind === 'symbol' || start.kind === 'end') throw line.unexpected('a number, a name or "("');
  line.next();
  if (start.kind === 'number') refuseRunOn(line, start);
  if (start.kind !== 'name' || !line.takes('(')) return { kind: 'token', source: line.since(start), token: start };
  const operands: Syntax[] = [];
  do operands.push(parseLevel(line, 0, depth + 1));
  while (line.takes(','));
  line.expect(')');
  return call(start.value, line.since(start), ...operands);
}

/** `2n`, `100 000` and `100,000` are each a slip that would otherwise be reported as something else. */
function refuseRunOn(line: Line, number: Token): void {
  const next = line.peek();
  const touches = next.column === number.column + number.text.length;
  const group = touches && line.sees(',') ? line.peek(1) : next;
  if (group.kind === 'number' && (group === next ? /^\d{3}$/ : /^0\d\d$/).test(group.value)) {
    throw mistake(number, 'a number has no separators. Write it as 200000, 200_000 or 2e5.');
  }
  if (touches && (next.kind === 'name' || line.sees('('))) {
    throw line.unexpected('an operator', `To multiply, write ${number.text}*${next.text.replace(/^x(?=\d)/, '')}.`);
  }
}
