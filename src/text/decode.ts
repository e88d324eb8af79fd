/** A file's content, as text or as the bytes on disk. */
export type Input = string | Uint8Array;

/** The input as UTF-8 without a byte-order mark. Bytes that are UTF-8 already are not copied. */
export function toUtf8(input: Input): Uint8Array {
  const bytes = typeof input === 'string' ? new TextEncoder().encode(input) : input;
  const wide = utf16Order(bytes);
  if (wide) return new TextEncoder().encode(new TextDecoder(wide).decode(bytes));
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
}

/** Every format opens with an ASCII character, so UTF-16 shows in a mark or in a zero byte beside it. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes.length < 2) return undefined;
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0)) return 'utf-16le';
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] !== 0)) return 'utf-16be';
  return undefined;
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
  if (first < 0x80) return first <= 0x20 ? 1 : 0;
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

/** Whether UTF-8 bytes open as JSON does. No statement's format starts with a bracket. */
export function looksLikeJson(bytes: Uint8Array): boolean {
  const first = bytes[skipSpaces(bytes, 0)];
  return first === 0x7b || first === 0x5b;
}
