// A description's lines and tokens, as people type and paste them.
import { closest, distance } from 'fastest-levenshtein';
import { printable, quoted } from '../../text/printable.js';
import { mistake, type Source } from './description.js';

export interface Token extends Source {
  readonly kind: 'name' | 'number' | 'string' | 'symbol' | 'end';
  /** In its plain spelling; for a string, what the quotes hold. */
  readonly value: string;
}

const MOST_TOKENS = 1000;
const TAB_WIDTH = 4;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

const SPELLINGS = new Map(
  Object.entries({
    '<=': '≤ ⩽ ≦',
    '>=': '≥ ⩾ ≧',
    '!=': '≠',
    '*': '× · ⋅ ∙ ∗',
    '-': '− – — ‐ ‑',
    '/': '÷',
    '^': '** ˆ',
    '..': '... … ‥',
    ',': '、',
  }).flatMap(([plain, others]) => others.split(' ').map((other) => [other, plain])),
);

const ADVICE = new Map([
  ['=', 'Compare with ==, and give a range after a colon, as in n: 1..100.'],
  ['&&', 'Write "and".'],
  ['||', 'Write "or".'],
  ['|', 'Write len(s) for a length, and abs(x) for an absolute value.'],
  ['//', 'A comment starts with #, and / already rounds down.'],
  [';', 'Separate fields with commas.'],
  ['.', 'A range has two dots, as in 1..100.'],
  ['~', 'A range has two dots, as in 1..100.'],
  ...Array.from("'‘’`", (quote): [string, string] => [quote, 'Text and alphabets go in double quotes.']),
  ...Array.from('$\\', (sign): [string, string] => [sign, 'Leave LaTeX out: write n: 1..2*10^5.']),
]);

const SPACE = /[\s\u0085\u200b-\u200f\u202a-\u202e\u2060]*/y;
const STRING = /"((?:[^"\\]|\\.)*)"|[“”„«＂]((?:[^"“”»＂\\]|\\.)*)["“”»＂]|"((?:[^"”\\]|\\.)*)”/y;
const NUMBER = /\d+(?:_\d+)*(?:\.\d+)?(?:e[+-]?\d+)?/iy;
const NAME = /(?:(?!ˆ)[\p{L}_])(?:(?!ˆ)[\p{L}\p{M}\d_₀-₉])*/uy;
const RAISED = /[⁰¹²³⁴-⁹]+/y;
const SYMBOL = /\.{2,3}|\*\*|[<>=!]=|&&|\|\||\/\/|./suy;
const SYMBOLS = new Set('.. <= >= == != < > + - * / % ^ ( ) [ ] { } , :'.split(' '));

/** One line of a description, read from the left. */
export class Line {
  /** The spaces and tabs that it starts with, and their width. */
  readonly margin: string;
  readonly indent: number;
  private readonly tokens: Token[] = [];
  private at = 0;

  constructor(
    readonly text: string,
    private readonly line: number,
  ) {
    this.margin = matchAt(SPACE, text, 0)?.[0] ?? '';
    this.indent = Array.from(this.margin).reduce(widthAfter, 0);
    // Full-width forms have the same length, so columns stay right.
    const plain = text.replace(/[！＃-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0));
    let at = this.margin.length;
    while (at < text.length && plain[at] !== '#') {
      at += this.scan(plain, at);
      at += matchAt(SPACE, text, at)?.[0].length ?? 0;
      if (this.tokens.length > MOST_TOKENS)
        throw mistake(this.peek(), 'this line is too long. Use an array or a repeat.');
    }
    this.tokens.push({ kind: 'end', value: '', text: '', line, column: at + 1 });
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.at + ahead, this.tokens.length - 1)];
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== 'end') this.at++;
    return token;
  }

  /** Whether a symbol or a keyword comes next, or `ahead` tokens later. */
  sees(value: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.value === value && token.kind !== 'string';
  }

  takes(value: string): boolean {
    return this.sees(value) && this.next() !== undefined;
  }

  expect(value: string, advice = ''): void {
    if (!this.takes(value)) throw this.unexpected(`"${value}"`, advice);
  }

  unexpected(expected: string, advice = ''): Error {
    const token = this.peek();
    const shown = token.kind === 'string' ? printable(token.text.slice(0, 40)) : quoted(token.text);
    const found = token.kind === 'end' ? 'the end of the line' : shown;
    return mistake(token, `expected ${expected}, found ${found}.${advice && ` ${advice}`}`);
  }

  /** The source from a token to the latest one read. */
  since({ line, column }: Source): Source {
    const last = this.tokens[Math.max(this.at - 1, 0)];
    return { line, column, text: printable(this.text.slice(column - 1, last.column - 1 + last.text.length)) };
  }

  /** Takes the token at `at`, and gives its length. */
  private scan(plain: string, at: number): number {
    const place = { line: this.line, column: at + 1 };
    const push = (kind: Token['kind'], value: string, { length }: string): number => {
      this.tokens.push({ kind, value, ...place, text: this.text.slice(at, at + length) });
      return length;
    };
    const string = matchAt(STRING, plain, at);
    if (string) return push('string', string[1] ?? string[2] ?? string[3], string[0]);
    const number = matchAt(NUMBER, plain, at)?.[0];
    if (number) return push('number', number.replaceAll('_', ''), number);
    const name = matchAt(NAME, plain, at)?.[0];
    if (name) return push('name', name.normalize('NFKC'), name);
    const raised = matchAt(RAISED, plain, at)?.[0];
    if (raised) {
      push('symbol', '^', raised);
      return push('number', Array.from(raised, (digit) => SUPERSCRIPTS.indexOf(digit)).join(''), raised);
    }
    const text = matchAt(SYMBOL, plain, at)?.[0] ?? '';
    const symbol = SPELLINGS.get(text) ?? text;
    if (SYMBOLS.has(symbol)) return push('symbol', symbol, text);
    if (/["“”„«＂]/.test(text)) throw mistake({ ...place, text }, 'this quote is never closed. End the text with ".');
    const code = `U+${(text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
    const advice = ADVICE.get(text) ?? `Remove it (${code}), or put it in quotes if the input has it.`;
    throw mistake({ ...place, text }, `${quoted(text)} has no meaning here. ${advice}`);
  }
}

/** The lines that say something. A Markdown fence that was copied along does not. */
export function linesOf(source: string): Line[] {
  return source
    .split(/\r\n?|[\n\u2028\u2029]/)
    .map((text, at) => new Line(/^\s*(```|~~~)\w*\s*$/.test(text) ? '' : text, at + 1))
    .filter((line) => line.peek().kind !== 'end');
}

/** `Did you mean "x"?`, if one of the `known` words is near enough. */
export function didYouMean(word: string, known: readonly string[]): string | undefined {
  if (known.length === 0) return undefined;
  const lettersOf = (text: string): string => Array.from(text.toLowerCase()).sort().join('');
  const sameLetters = known.find((other) => lettersOf(other) === lettersOf(word));
  const nearest = sameLetters ?? closest(word, known);
  const isNear = sameLetters !== undefined || distance(word, nearest) <= Math.min(2, word.length / 2);
  return isNear ? `Did you mean "${nearest}"?` : undefined;
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function widthAfter(width: number, space: string): number {
  if (space === '\t') return width + TAB_WIDTH - (width % TAB_WIDTH);
  if (space === '\u3000') return width + 2;
  return /[\u200b-\u200f\u202a-\u202e\u2060\ufeff]/.test(space) ? width : width + 1;
}
