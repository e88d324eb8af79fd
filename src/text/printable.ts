/** A user's text with control and direction characters spelled out, so that it cannot steer a terminal or a page. */
export function printable(text: string): string {
  return text.replace(
    // Ranges, since Unicode properties would cost every run a millisecond to look up.
    /[^ -~\u00a0-\u2027\u202f-\u2065\u206a-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A user's text in quotes for a message, cut short if long. */
export function quoted(text: string): string {
  return `"${printable(text.length > 40 ? `${text.slice(0, 40)}…` : text)}"`;
}

/** `a NUL byte (0x00)`, or nothing for a byte that is a space or a part of a character. */
export function describeControl(byte: number): string | undefined {
  if (!(byte < 9 || (byte > 13 && byte < 32) || byte === 127)) return undefined;
  return `a ${byte === 0 ? 'NUL' : 'control'} byte (0x${byte.toString(16).toUpperCase().padStart(2, '0')})`;
}
