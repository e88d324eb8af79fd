import { ASCII_SPACE, type Input, skipSpaces, spaceWidth, toUtf8 } from './decode.js';
import { InputError } from './input-error.js';
import { positionOf } from './position.js';
import { describeControl, quoted } from './printable.js';
import { describeQuantity, type Quantity } from './quantity.js';

const SPACE = 32;
const PLUS = 43;
const MINUS = 45;
const ZERO = 48;
const NINE = 57;
/** The hot loop returns this often, so that V8 has seen all of it before optimising, and compiles it only once. */
const STRETCH = 256;

/**
 * Reads the tokens of a statement's format, whatever spaces and line ends lie between them.
 * Lines and columns are worked out only for an error, so clean input pays nothing for them.
 *
 * A reader still says where the statement ends each line, by `endLine`, `list` and `columns`. Only subclasses listen.
 */
export class Scanner {
  protected readonly bytes: Uint8Array;
  protected at: number;
  /** Where the latest token read on its own starts. */
  protected tokenStart: number;

  constructor(input: Input) {
    this.bytes = toUtf8(input);
    this.at = 0;
    this.tokenStart = 0;
  }

  int(quantity: Quantity): number {
    const value = this.anyInt();
    if (!(value >= quantity.min && value <= quantity.max)) this.unexpected(describeQuantity(quantity));
    return value;
  }

  /** A number of items that follow with at least `tokensEach` tokens each. Refused if the file cannot hold them. */
  count(quantity: Quantity, tokensEach: number): number {
    const count = this.int(quantity);
    // A short file is cheap to read on, and the error then points at where it was cut.
    const tokens = count * tokensEach;
    if (tokens > 10_000 && 2 * tokens > this.bytes.length - this.at) {
      const reason = `expected ${tokens} more numbers, since ${quantity.name} is ${count}`;
      this.fail(`${reason}, found only ${this.bytes.length - this.at} more bytes`);
    }
    return count;
  }

  /** A line of `length` numbers, or several such lines, as one array. The quantity must fit in 32 bits. */
  list(length: number, quantity: Quantity, lines = 1): Int32Array {
    const cells = new Int32Array(length * lines);
    this.fill(cells, cells.length, [quantity]);
    return cells;
  }

  /** A table of `rows` lines, as one array for each quantity. The quantities must fit in 32 bits. */
  columns(rows: number, quantities: readonly Quantity[]): Int32Array[] {
    const cells = new Int32Array(rows * quantities.length);
    this.fill(cells, rows, quantities);
    return quantities.map((_, column) => cells.subarray(column * rows, (column + 1) * rows));
  }

  /** `columns` for quantities of up to 53 bits. */
  wideColumns(rows: number, quantities: readonly Quantity[]): Float64Array[] {
    const cells = new Float64Array(rows * quantities.length);
    this.fill(cells, rows, quantities);
    return quantities.map((_, column) => cells.subarray(column * rows, (column + 1) * rows));
  }

  /** The next token as text. `expected` completes "expected …" if there is none. */
  word(expected: string): string {
    if (this.atEnd()) this.unexpected(expected);
    this.at = this.endOfToken(this.at);
    return this.tokenAt(this.tokenStart, this.at);
  }

  /** The next token, left unread; empty at the end. */
  peek(): string {
    this.atEnd();
    return this.tokenAt(this.at);
  }

  /** Reads a token that must be exactly `word`. */
  expect(word: string): void {
    if (this.word(quoted(word)) !== word) this.unexpected(quoted(word));
  }

  /** The statement ends a line here. */
  endLine(): void {}

  /** The statement writes the latest word as `pattern` has it, and a strict validator takes nothing else. */
  spelledAs(_pattern: RegExp, _expected: string): void {}

  atEnd(): boolean {
    this.at = skipSpaces(this.bytes, this.at);
    this.tokenStart = this.at;
    return this.at >= this.bytes.length;
  }

  end(): void {
    if (!this.atEnd()) this.unexpected('the end of the input');
  }

  /** The latest token read on its own, or blamed. */
  latest(): string {
    return this.tokenAt(this.tokenStart);
  }

  /** The present position, for `failAt`. */
  mark(): number {
    return this.at;
  }

  /** Blames the latest token read on its own. */
  fail(reason: string): never {
    throw new InputError(reason, positionOf(this.bytes, this.tokenStart));
  }

  /** Blames the token that comes `tokensOn` tokens after a mark, for a fault that shows only once a table is read. */
  failAt(mark: number, tokensOn: number, reason: string): never {
    this.tokenStart = this.tokenAfter(mark, tokensOn);
    return this.fail(reason);
  }

  /** Blames the latest token read on its own for not being what was `expected`. */
  unexpected(expected: string): never {
    for (let at = this.tokenStart, end = this.endOfToken(at); at < end; at++) {
      const control = describeControl(this.bytes[at]);
      if (control) throw new InputError(`expected ${expected}, found ${control}`, positionOf(this.bytes, at));
    }
    const token = this.latest();
    if (token !== '') return this.fail(`expected ${expected}, found ${quoted(token)}`);
    const empty = skipSpaces(this.bytes, 0) >= this.bytes.length;
    while (this.tokenStart > 0 && this.bytes[this.tokenStart - 1] <= SPACE) this.tokenStart--;
    return this.fail(`expected ${expected}, found ${empty ? 'an empty input' : 'the end of the input'}`);
  }

  /** Plain numbers go through the hot loop. Anything else is left to `int`, to accept or to blame. */
  protected fill(cells: Int32Array | Float64Array, rows: number, quantities: readonly Quantity[]): void {
    const width = quantities.length;
    const ranges: number[] = [];
    for (const { min, max } of quantities) ranges.push(min, max);
    for (let index = 0; index < cells.length; ) {
      const end = Math.min(index + STRETCH, cells.length);
      index = this.fillPlain(cells, rows, ranges, index, end);
      if (index === end) continue;
      const column = index % width;
      cells[column * rows + (index++ - column) / width] = this.int(quantities[column]);
    }
  }

  /** Reads the table's numbers from `first` up to `end`, while they are digits between ASCII spaces and in range. */
  private fillPlain(
    cells: Int32Array | Float64Array,
    rows: number,
    ranges: readonly number[],
    first: number,
    end: number,
  ): number {
    const bytes = this.bytes;
    const isSpace = ASCII_SPACE;
    const width = ranges.length >> 1;
    let at = this.at;
    let column = first % width;
    let row = ((first - column) / width) | 0;
    let index = first;
    for (; index < end; index++) {
      let next = at;
      let byte = bytes[next];
      while (byte < ZERO && isSpace[byte] === 1) byte = bytes[++next];
      let value = 0;
      while (byte >= ZERO && byte <= NINE) {
        value = value * 10 + (byte - ZERO);
        byte = bytes[++next];
      }
      if (!(isSpace[byte] === 1 && value >= ranges[2 * column] && value <= ranges[2 * column + 1])) break;
      cells[column * rows + row] = value;
      at = next + 1;
      if (++column === width) {
        column = 0;
        row++;
      }
    }
    this.at = at;
    return index;
  }

  /** The next token as a whole number, or NaN. Past 2^53 it is rounded, but stays outside every quantity's range. */
  protected anyInt(): number {
    const bytes = this.bytes;
    let at = skipSpaces(bytes, this.at);
    this.tokenStart = at;
    const negative = bytes[at] === MINUS;
    if (negative || bytes[at] === PLUS) at++;
    const firstDigit = at;
    let value = 0;
    while (at < bytes.length && bytes[at] >= ZERO && bytes[at] <= NINE) value = value * 10 + (bytes[at++] - ZERO);
    this.at = at;
    if (at === firstDigit || (at < bytes.length && spaceWidth(bytes, at) === 0)) return Number.NaN;
    return negative ? 0 - value : value;
  }

  protected tokenAfter(mark: number, tokensOn: number): number {
    let start = skipSpaces(this.bytes, mark);
    for (let passed = 0; passed < tokensOn; passed++) start = skipSpaces(this.bytes, this.endOfToken(start));
    return start;
  }

  protected tokenAt(start: number, end = this.endOfToken(start)): string {
    const token = this.bytes.subarray(start, end);
    // A decoder takes longer to set up than a short ASCII token takes to copy.
    const copy = token.length <= 256 ? (Reflect.apply(String.fromCharCode, undefined, token) as string) : undefined;
    return copy !== undefined && !/[\x80-\xff]/.test(copy) ? copy : new TextDecoder().decode(token);
  }

  protected endOfToken(start: number): number {
    const bytes = this.bytes;
    let at = start;
    while (at < bytes.length && bytes[at] > SPACE && bytes[at] < 0x80) at++;
    while (at < bytes.length && spaceWidth(bytes, at) === 0) {
      const startsWideCharacter = bytes[at++] >= 0xc0;
      while (startsWideCharacter && (bytes[at] & 0xc0) === 0x80) at++;
    }
    return at;
  }
}
