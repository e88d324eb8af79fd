import { AuditScanner, type Breach } from './audit-scanner.js';
import { type Input, toText } from './decode.js';
import { describeControl, quoted } from './printable.js';
import type { Quantity } from './quantity.js';
import { grouped } from './wording.js';

const LINE_FEED = 10;
const SPACE = 32;
const ZERO = 48;
const DELETE = 127;
const PLAIN_INTEGER = /^(0|-?[1-9]\d*)$/;

/** An audit that also takes only one way to write a file, as testlib's validators do. */
export class StrictScanner extends AuditScanner {
  /** Where the latest token ends, and how many lines the statement has ended since. */
  private gapStart = 0;
  private breaks = 0;
  /** A habit such as CRLF shows on every line, so each fault of spacing is listed once, where it first occurs. */
  private readonly habits = new Map<string, { offset: number; times: number }>();

  constructor(input: Input) {
    super(input);
    // What decoding has already taken away.
    const saved = typeof input === 'string' ? new TextEncoder().encode(input) : input;
    if (this.bytes.some((byte, at) => byte !== saved[at])) {
      this.habit(0, `expected plain ASCII, found ${saved[0] === 0xef ? 'a byte-order mark' : 'UTF-16'}`);
    }
  }

  override int(quantity: Quantity): number {
    const value = super.int(quantity);
    this.checkToken();
    // Most numbers are spared the making of a string.
    if (this.bytes[this.tokenStart] > ZERO) return value;
    this.spelledAs(PLAIN_INTEGER, 'a number with no plus sign, leading zero or -0');
    return value;
  }

  override word(expected: string): string {
    const word = super.word(expected);
    this.checkToken();
    return word;
  }

  override spelledAs(pattern: RegExp, expected: string): void {
    const token = this.latest();
    if (!pattern.test(token)) this.breachHere(`expected ${expected}, found ${quoted(token)}`);
  }

  override unexpected(expected: string): never {
    // A full-width digit looks like the number that was expected.
    if (this.bytes[this.tokenStart] > DELETE) this.checkAscii(this.endOfToken(this.tokenStart));
    return super.unexpected(expected);
  }

  override endLine(): void {
    this.breaks++;
  }

  override end(): void {
    super.end();
    this.checkGap();
  }

  override breaches(): Breach[] {
    for (const [message, { offset, times }] of this.habits) {
      this.faults.push({ offset, message: times === 1 ? message : `${message} (${grouped(times)} times in all)` });
    }
    this.habits.clear();
    return super.breaches();
  }

  private checkToken(): void {
    this.checkGap();
    this.checkAscii(this.at);
    this.gapStart = this.at;
    this.breaks = 0;
  }

  private checkAscii(end: number): void {
    const { bytes } = this;
    let at = this.tokenStart;
    while (at < end && bytes[at] > SPACE && bytes[at] < DELETE) at++;
    if (at === end) return;
    const found = describeControl(bytes[at]) ?? codePoint(toText(bytes.subarray(at, end)));
    this.habit(at, `expected plain ASCII, found ${found}`);
  }

  /** Before a token, or the end of the file, lie the statement's line breaks or else one space. */
  private checkGap(): void {
    const { bytes, gapStart, tokenStart, breaks } = this;
    const isUsual = tokenStart === gapStart + 1 && breaks <= 1 && bytes[gapStart] === (breaks ? LINE_FEED : SPACE);
    if (isUsual && gapStart > 0) return;
    const gap = Array.from(bytes.subarray(gapStart, tokenStart), (byte) => String.fromCharCode(byte)).join('');
    const check = (pattern: RegExp, message: string): void => {
      const at = gap.search(pattern);
      if (at >= 0) this.habit(gapStart + at, message);
    };
    check(/\r/, 'expected a line feed alone to end a line, found a carriage return');
    const odd = gap.search(/[^ \r\n]/);
    if (odd >= 0) {
      const found = gap[odd] === '\t' ? 'a tab' : codePoint(toText(bytes.subarray(gapStart + odd, tokenStart)));
      this.habit(gapStart + odd, `expected only plain spaces and line feeds, found ${found}`);
    }
    const lineEnds = Array.from(gap.matchAll(/\r\n?|\n/g), (match) => gapStart + match.index);
    const isLast = tokenStart === bytes.length;
    const startsLine = gapStart === 0 || lineEnds.length > 0;
    check(isLast ? / (?=[\r\n]|$)/ : / (?=[\r\n])/, 'expected the line to end, found a trailing space');
    if (!isLast && startsLine) check(/ $/, 'expected no space at the start of a line');
    if (!isLast && !startsLine) check(/ {2}/, 'expected one space, found several');
    if (lineEnds.length < breaks) {
      const missing = isLast ? 'a final line feed' : 'a line break, found the next number';
      this.habit(tokenStart, `expected ${lineEnds.length > 0 ? 'an empty line for an empty list' : missing}`);
    } else if (lineEnds.length > breaks) {
      const isEarly = breaks === 0 && gapStart > 0;
      const message = isEarly ? 'expected the line to go on, found a line break' : 'expected no blank line';
      this.habit(lineEnds[breaks], message);
    }
  }

  private habit(offset: number, message: string): void {
    const seen = this.habits.get(message);
    if (seen) seen.times++;
    else this.habits.set(message, { offset, times: 1 });
  }
}

/** `U+00A0`, for the first character. Decoding drops only a byte-order mark. */
function codePoint(text: string): string {
  return `U+${(text.codePointAt(0) ?? 0xfeff).toString(16).toUpperCase().padStart(4, '0')}`;
}
