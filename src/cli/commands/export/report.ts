import { printable } from '../../../text/printable.js';
import { print } from '../../streams.js';

export function report(...lines: readonly string[]): void {
  print(lines.map((line) => `${printable(line)}\n`).join(''));
}
