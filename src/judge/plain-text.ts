import { type Input, toText } from '../text/decode.js';

/** An input as a contest would give it, since `scanf` stops at a byte-order mark or a no-break space. */
export function toPlainText(input: Input): string {
  return toText(input)
    .replace(/\r\n?/g, '\n')
    .replace(/[\p{Zs}\p{Zl}\p{Zp}\p{Cf}\u0085]/gu, ' ');
}
