/** A file's content, as text or as the bytes on disk. */
export type Input = string | Uint8Array;

/** 1 for the bytes that C's `isspace` takes: tab to carriage return, and space. No other control byte is a space. */
export const ASCII_SPACE = /* @__PURE__ */ new Uint8Array(256).fill(1, 9, 14).fill(1, 32, 33);

/** The input as UTF-8 without a byte-order mark. Bytes that are UTF-8 already are not copied. */
export function toUtf8(input: Input): Uint8Array {
  const bytes = typeof input === 'string' ? new TextEncoder().encode(input) : input;
  const wide = utf16Order(bytes);
  if (wide) return new TextEncoder().encode(new TextDecoder(wide).decode(bytes));
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
}

/**
 * Every format opens in ASCII, so UTF-16 with no mark shows in a zero beside many of its first bytes. It takes three
 * such pairs: fewer are more likely stray NULs, which must not be hidden.
 */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const high = bytes[0] === 0 ? 0 : 1;
  if (bytes[high] !== 0 || bytes.length % 2 === 1) return undefined;
  const pairs = Math.min(bytes.length / 2, 1024);
  let ascii = 0;
  for (let at = 0; at < 2 * pairs; at += 2) if (bytes[at + high] === 0 && bytes[at + 1 - high] !== 0) ascii++;
  if (ascii < Math.max(3, pairs / 4)) return undefined;
  return high === 1 ? 'utf-16le' : 'utf-16be';
}

/** The input as a string. Bytes that are no UTF-8 are read as Windows-1252, which older editors save. */
export function toText(input: Input): string {
  const bytes = toUtf8(input);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Unless it streams, Node 20 takes a shortcut that reads this encoding as Latin-1.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** How many bytes the space at `at` takes, or 0 if none starts there. Pasted web pages bring the wide ones. */
export function spaceWidth(bytes: Uint8Array, at: number): number {
  const first = bytes[at];
  if (first < 0x80) return ASCII_SPACE[first];
  if (first === 0xa0) return 1; // a no-break space saved as Windows-1252
  if (first === 0xc2) return bytes[at + 1] === 0xa0 || bytes[at + 1] === 0x85 ? 2 : 0;
  if (!(first >= 0xe0 && first <= 0xef)) return 0;
  const code = ((first & 0x0f) << 12) | ((bytes[at + 1] & 0x3f) << 6) | (bytes[at + 2] & 0x3f);
  const inPunctuationBlock = (code >= 0x2000 && code <= 0x200f) || (code >= 0x2028 && code <= 0x202f);
  return inPunctuationBlock || code === 0x205f || code === 0x2060 || code === 0x3000 || code === 0xfeff ? 3 : 0;
}

/** The first position from `at` on that holds no space. */
export function skipSpaces(bytes: Uint8Array, at: number): number {
  let position = at;
  while (position < bytes.length) {
    const width = spaceWidth(bytes, position);
    if (width === 0) break;
    position += width;
  }
  return position;
}

/** Where the content starts, past any comments and a Markdown fence. */
export function skipPreamble(bytes: Uint8Array): number {
  for (let at = skipSpaces(bytes, 0); ; at = skipSpaces(bytes, at)) {
    const opening = String.fromCharCode(bytes[at], bytes[at + 1], bytes[at + 2]);
    if (opening.startsWith('/*')) {
      let end = at + 3;
      while (end < bytes.length && !(bytes[end - 1] === 0x2a && bytes[end] === 0x2f)) end++;
      if (end >= bytes.length) return at;
      at = end + 1;
    } else if (opening === '```' || opening === '~~~') {
      // The marks and a language's name; JSON may follow on the same line.
      while (bytes[at] > 0x20 && bytes[at] !== 0x7b && bytes[at] !== 0x5b) at++;
    } else if (opening.startsWith('//') || opening.startsWith('#')) {
      while (bytes[at] >= 0x20 || bytes[at] === 9) at++;
    } else return at;
  }
}

/** Whether UTF-8 bytes open as JSON does. No statement's format starts with a bracket. */
export function looksLikeJson(bytes: Uint8Array): boolean {
  const start = skipPreamble(bytes);
  return /^[{[｛［]/.test(new TextDecoder().decode(bytes.subarray(start, start + 3)));
}
