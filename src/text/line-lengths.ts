// A number left out or added shifts all that follow, so a reader stops far from the cause. A second reading finds it.
import { AuditScanner } from './audit-scanner.js';
import { type Input, skipSpaces, toText } from './decode.js';
import { InputError } from './input-error.js';
import { breaksLine, positionOf } from './position.js';
import type { Quantity } from './quantity.js';
import { counted } from './wording.js';

interface Line {
  readonly wanted: number;
  readonly found: number;
  /** Where a short line ends, or where a long one should. */
  readonly place: { line: number; column: number };
}

/** Or nothing, as at the end of a file. */
const NUMBER = /^([.+-]*\d[\d.,]*)?$/;
const TWO_ON_A_LINE = /\S[^\S\r\n]+\S/;

/**
 * For a file on which `read` stopped with `error` at `token`: the first line that is short or long. Nothing if the file
 * does not keep to the statement's lines, which it need not.
 */
export function blameLine(
  input: Input,
  read: (scanner: AuditScanner) => unknown,
  error: InputError,
  token: string,
): InputError | undefined {
  // No shift turns a number into something else.
  if (!NUMBER.test(token) || !TWO_ON_A_LINE.test(toText(input))) return undefined;
  const scanner = new LineScanner(input);
  try {
    read(scanner);
  } catch (stop) {
    if (!(stop instanceof InputError)) throw stop;
  }
  const misfit = scanner.misfit ?? scanner.unfinished();
  if (!misfit || misfit.found === 0 || !isSlip(misfit, scanner.next, (error.line ?? 0) - misfit.place.line)) {
    return undefined;
  }
  const { wanted, found, place } = misfit;
  const expected = scanner.misfit ? counted(wanted, 'number') : 'more numbers';
  return new InputError(`expected ${expected} on this line, found ${found}`, place);
}

/** Whether a misfit, `linesOn` lines before the reader stopped, is a slip and not just another layout. */
function isSlip({ wanted, found }: Line, next: Line | undefined, linesOn: number): boolean {
  const surplus = found - wanted;
  if (linesOn < 0) return false;
  if (next && next.found === next.wanted) {
    const holdsNextLine = surplus > 1 && surplus === next.wanted;
    return !holdsNextLine;
  }
  // The next line can be off too: by the same slip, or because a count is what was left out.
  const goesOnInNextLine = next?.found === -surplus;
  return linesOn > 0 && Math.abs(surplus) === 1 && !goesOnInNextLine;
}

/**
 * Takes each of the statement's lines from one line of the file: it makes up what a short one lacks, and passes over
 * the rest of a long one. It stops one line after the first such misfit.
 */
class LineScanner extends AuditScanner {
  misfit?: Line;
  next?: Line;
  private wanted = 0;
  private found = 0;

  override int(quantity: Quantity): number {
    if (!this.takesToken()) return quantity.min;
    const value = this.anyInt();
    return Number.isNaN(value) ? this.unexpected(quantity.name) : Math.min(Math.max(value, quantity.min), quantity.max);
  }

  override count(quantity: Quantity, tokensEach: number): number {
    return this.lineGoesOn() ? super.count(quantity, tokensEach) : this.int(quantity);
  }

  /** A missing word is made up by saying the last one again. */
  override word(expected: string): string {
    return this.takesToken() ? super.word(expected) : this.latest();
  }

  override endLine(): void {
    const { wanted } = this;
    if (wanted === 0) return;
    const end = this.lineGoesOn() ? skipSpaces(this.bytes, this.at) : this.at;
    for (; this.lineGoesOn(); this.found++) {
      // Anything but a number is a fault of its own, which the first reading has named.
      if (!NUMBER.test(super.word('a number'))) this.unexpected('the end of the line');
    }
    const { found } = this;
    this.wanted = 0;
    this.found = 0;
    if (found === wanted && !this.misfit) return;
    const line = { wanted, found, place: positionOf(this.bytes, end) };
    if (this.misfit) {
      this.next = line;
      this.fail('the lines after this one tell no more');
    }
    this.misfit = line;
  }

  /** A short line that the reader gave up on, because of a number made up for it. */
  unfinished(): Line | undefined {
    const { found } = this;
    return found < this.wanted ? { wanted: found + 1, found, place: positionOf(this.bytes, this.at) } : undefined;
  }

  private takesToken(): boolean {
    const isThere = this.lineGoesOn();
    this.wanted++;
    if (isThere) this.found++;
    return isThere;
  }

  /** Blank lines before a line's first token do not count. */
  private lineGoesOn(): boolean {
    if (this.found < this.wanted) return false;
    const start = skipSpaces(this.bytes, this.at);
    return start < this.bytes.length && (this.wanted === 0 || !breaksLine(this.bytes, this.at, start));
  }
}
