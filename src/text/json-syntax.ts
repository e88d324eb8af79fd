// JSON's grammar, for what `JSON.parse` does not say: where a fault or a field lies, and whether a key comes twice.
import { InputError } from './input-error.js';
import { describeControl, printable, quoted } from './printable.js';

const QUOTE = 34;
const BACKSLASH = 92;
const LITERAL = /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/;

/** The keys and indices that lead to a value. */
export type Path = readonly (string | number)[];

/** `players[2].row`. */
export function fieldName(path: readonly unknown[]): string {
  const steps = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
  const name = steps.join('').replace(/^\./, '');
  return printable(name.length > 200 ? `${name.slice(0, 100)}…${name.slice(-100)}` : name);
}

/** The line and column, from 1, of an offset into text. */
export function placeIn(text: string, offset: number): { line: number; column: number } {
  let [line, start] = [1, 0];
  for (const match of text.slice(0, offset).matchAll(/\r\n?|\n/g))
    [line, start] = [line + 1, match.index + match[0].length];
  return { line, column: offset - start + 1 };
}

/** Where the string that opens at `start` has its closing quote, or else its first control character or the end. */
export function endOfString(text: string, start: number): number {
  let at = start + 1;
  for (let code = text.charCodeAt(at); code >= 32 && code !== QUOTE; code = text.charCodeAt(at)) {
    at += code === BACKSLASH ? 2 : 1;
  }
  return Math.min(at, text.length);
}

/** Calls `onValue` at the start of each value. Throws `InputError` at the first syntax error or repeated key. */
export function walkJson(text: string, onValue?: (path: Path, offset: number) => void): void {
  const tokens = new Tokens(text);
  const path: (string | number)[] = [];
  /** For each open object, where its keys are; for an open list, nothing. A stack, since depth has no limit. */
  const open: (Map<string, number> | undefined)[] = [];

  const enterField = (keys: Map<string, number>): void => {
    const { start } = tokens;
    const key = tokens.string('a field name in double quotes');
    const earlier = keys.get(key);
    path.push(key);
    if (earlier !== undefined) {
      const { line, column } = placeIn(text, earlier);
      const reason = `this field is given twice, here and at line ${line}, column ${column}`;
      throw new InputError(reason, { ...placeIn(text, start), field: fieldName(path) });
    }
    keys.set(key, start);
    if (!tokens.take(':')) tokens.unexpected('a colon');
  };

  /** Reads a whole value, or enters the first item of a list or an object and says so. */
  const startValue = (): boolean => {
    onValue?.(path, tokens.start);
    if (tokens.take('[')) {
      if (tokens.take(']')) return false;
      open.push(undefined);
      path.push(0);
    } else if (tokens.take('{')) {
      if (tokens.take('}')) return false;
      const keys = new Map<string, number>();
      open.push(keys);
      enterField(keys);
    } else {
      tokens.scalar();
      return false;
    }
    return true;
  };

  while (startValue());
  while (open.length > 0) {
    const keys = open.at(-1);
    const step = path.pop();
    if (tokens.take(',')) {
      if (keys) enterField(keys);
      else path.push(Number(step) + 1);
      while (startValue());
    } else if (tokens.take(keys ? '}' : ']')) open.pop();
    else tokens.unexpected(`a comma or a closing ${keys ? 'brace' : 'bracket'}`);
  }
  if (tokens.start < text.length) tokens.unexpected('the end of the input');
}

class Tokens {
  /** Where the next token starts. */
  start = 0;
  private readonly word = /[^\s"{}[\]:,]*/y;

  constructor(private readonly text: string) {
    this.moveTo(0);
  }

  take(mark: string): boolean {
    if (this.text[this.start] !== mark) return false;
    this.moveTo(this.start + 1);
    return true;
  }

  scalar(): void {
    if (this.text[this.start] === '"') this.string('a value');
    else {
      const word = this.peekWord();
      if (!LITERAL.test(word)) this.unexpected('a value');
      this.moveTo(this.start + word.length);
    }
  }

  string(expected: string): string {
    const { text, start } = this;
    if (text[start] !== '"') this.unexpected(expected);
    const end = endOfString(text, start);
    const written = text.slice(start, end + 1);
    if (text[end] === '\t') this.unexpected('a string with \\t for each tab', written);
    if (text[end] !== '"') this.unexpected('a string with its closing quote', written.trimEnd());
    try {
      const string = written.includes('\\') ? String(JSON.parse(written)) : written.slice(1, -1);
      this.moveTo(end + 1);
      return string;
    } catch {
      return this.unexpected('a string with \\\\ for each backslash', written);
    }
  }

  unexpected(expected: string, token = this.peekToken()): never {
    let at = 0;
    while (at < token.length && !describeControl(token.charCodeAt(at))) at++;
    const control = describeControl(token.charCodeAt(at));
    const found = control ?? (token === '' ? 'the end of the input' : quoted(token));
    throw new InputError(`expected ${expected}, found ${found}`, placeIn(this.text, this.start + (control ? at : 0)));
  }

  private peekToken(): string {
    const { text, start } = this;
    return text[start] === '"'
      ? text.slice(start, endOfString(text, start) + 1)
      : this.peekWord() || text.charAt(start);
  }

  private peekWord(): string {
    this.word.lastIndex = this.start;
    return this.word.exec(this.text)?.[0] ?? '';
  }

  private moveTo(offset: number): void {
    let at = offset;
    while (at < this.text.length && ' \n\r\t'.includes(this.text[at])) at++;
    this.start = at;
  }
}
