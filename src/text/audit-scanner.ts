import { lineStarts } from './position.js';
import { describeQuantity, type Quantity } from './quantity.js';
import { Scanner } from './scanner.js';

/** One way in which an input breaks its statement. */
export interface Breach {
  readonly line: number;
  readonly message: string;
}

/**
 * A scanner that also holds each number against the contest's range. A problem's one reader therefore serves both
 * `solve` and `validate`, and here it reads on after a breach, so that all of them are listed.
 */
export class AuditScanner extends Scanner {
  protected readonly faults: { offset: number; message: string }[] = [];
  private readonly offsetsByName = new Map<string, number[]>();

  override int(quantity: Quantity): number {
    const value = this.audited(quantity);
    // The nearest value that the reader can work with keeps it going.
    return Math.min(Math.max(value, quantity.min), quantity.max);
  }

  override count(quantity: Quantity, tokensEach: number): number {
    // A wrong count would shift everything after it, so one that no reader takes ends the audit.
    const mark = this.at;
    const value = this.anyInt();
    if (!(value >= quantity.min && value <= quantity.max)) this.unexpected(contestRange(quantity));
    this.at = mark;
    return super.count(quantity, tokensEach);
  }

  override list(length: number, quantity: Quantity, lines = 1): Int32Array {
    const cells = new Int32Array(length * lines);
    for (let line = 0; line < lines; line++) {
      for (let place = 0; place < length; place++) cells[line * length + place] = this.int(quantity);
      this.endLine();
    }
    return cells;
  }

  /** Records a breach of a rule that spans several numbers, at the `nth` (from 0) number read as `quantity`. */
  breach(quantity: Quantity, nth: number, message: string): void {
    this.faults.push({ offset: this.offsetsByName.get(quantity.name)?.[nth] ?? 0, message });
  }

  /** Records a breach at the latest token read. */
  breachHere(message: string): void {
    this.faults.push({ offset: this.tokenStart, message });
  }

  breaches(): Breach[] {
    if (this.faults.length === 0) return [];
    const starts = lineStarts(this.bytes);
    let line = 0;
    return this.faults
      .toSorted((a, b) => a.offset - b.offset)
      .map(({ offset, message }) => {
        while (line < starts.length && starts[line] <= offset) line++;
        return { line, message };
      });
  }

  protected override fill(cells: Int32Array | Float64Array, rows: number, quantities: readonly Quantity[]): void {
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < quantities.length; column++) {
        cells[column * rows + row] = this.int(quantities[column]);
      }
      this.endLine();
    }
  }

  private audited(quantity: Quantity): number {
    const value = this.anyInt();
    if (Number.isNaN(value)) this.unexpected(contestRange(quantity));
    const offsets = this.offsetsByName.get(quantity.name);
    if (offsets) offsets.push(this.tokenStart);
    else this.offsetsByName.set(quantity.name, [this.tokenStart]);
    if (value < quantity.contestMin || value > quantity.contestMax) {
      this.breachHere(`expected ${contestRange(quantity)}, found ${this.latest().slice(0, 40)}`);
    }
    return value;
  }
}

function contestRange(quantity: Quantity): string {
  return describeQuantity({ ...quantity, min: quantity.contestMin, max: quantity.contestMax });
}
