import { quoted } from '../../text/printable.js';
import { describeQuantity, type Quantity } from '../../text/quantity.js';
import { Scanner } from '../../text/scanner.js';

/** A scanner for what a program printed, where an overflow or an unset "infinity" is a likely fault. */
export class OutputScanner extends Scanner {
  override int(quantity: Quantity): number {
    const value = this.anyInt();
    if (value >= quantity.min && value <= quantity.max) return value;
    if (Math.abs(value) > Number.MAX_SAFE_INTEGER) {
      this.fail(`${quantity.name} is given as ${quoted(this.tokenAt(this.tokenStart))}, which is far out of range`);
    }
    return this.unexpected(describeQuantity(quantity));
  }
}
