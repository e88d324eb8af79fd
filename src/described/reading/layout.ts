// What only strict validation asks of a file's bytes.
import type { Breach } from '../../text/audit-scanner.js';
import { type Input, toUtf8 } from '../../text/decode.js';

const HABITS: readonly (readonly [RegExp, string])[] = [
  [/\r/, 'expected a line feed alone to end a line, found a carriage return'],
  [/\t/, 'expected only plain spaces and line feeds, found a tab'],
  [
    /[^\S \t\r\n]|[\u0085\u200b-\u200f\u202a-\u202e\u2060]/,
    'expected only plain spaces and line feeds, found another space',
  ],
  [/ $/m, 'expected the line to end, found a trailing space'],
  [/^ /m, 'expected no space at the start of a line'],
  [/ {2}/, 'expected one space, found several'],
  [/[^\r\n]$/, 'expected a final line feed'],
];

/** A habit such as CRLF shows on every line, so each is listed once, where it first occurs. */
export function layoutBreaches(input: Input, text: string): Breach[] {
  const breaches = HABITS.flatMap(([pattern, message]) => {
    const at = text.search(pattern);
    return at < 0 ? [] : [{ line: text.slice(0, at).split(/\r\n?|\n/).length, message }];
  });
  const saved = typeof input === 'string' ? new TextEncoder().encode(input) : input;
  const plain = toUtf8(saved);
  if (plain.length === saved.length && plain[0] === saved[0]) return breaches;
  const found = saved[0] === 0xef ? 'a byte-order mark' : 'UTF-16';
  return [{ line: 1, message: `expected plain text, found ${found}` }, ...breaches];
}
