// What pasting and old editors bring into a statement's format. Only a file that fails as it stands pays for this.
import { type Input, skipPreamble, toText, toUtf8 } from './decode.js';
import { InputError } from './input-error.js';

/** `Case #1:` is an answer and `//C` a row of a chip, so a comment after the first token must look more like prose. */
const LATER_COMMENT = /(?<!\S)(?:#(?!\d)|\/\/ +[a-z\u00c0-\uffff]{2})[\t -~\u0080-\uffff]*/gi;
const CLOSING_FENCE = /(?<![`~])[`~]{3,}\s*$/;
const CTRL_Z = '\x1a';

/** Full-width characters, which Chinese and Japanese statements bring, and the typographic minus, as ASCII. */
export function toHalfWidth(text: string): string {
  return text.replace(/[\uff01-\uff5e\u2212]/g, (wide) =>
    wide === '\u2212' ? '-' : String.fromCharCode(wide.charCodeAt(0) - 0xfee0),
  );
}

/** DOS ends a saved file with Ctrl-Z. */
export function withoutEndMark(text: string): string {
  const content = text.trimEnd();
  return content.endsWith(CTRL_Z) ? content.slice(0, -1) : text;
}

/** Spaces for all but line ends, so that what follows keeps its line and column. */
export function blanked(text: string): string {
  return text.replace(/[^\r\n]+/g, (line) => ' '.repeat(line.length));
}

/** With no comment, Markdown fence, full-width character or closing Ctrl-Z. Nothing if the file has none of them. */
export function tidyText(input: Input): string | undefined {
  const bytes = toUtf8(input);
  const start = skipPreamble(bytes);
  const [preamble, content] = [toText(bytes.subarray(0, start)), toText(bytes.subarray(start))];
  const tidy = toHalfWidth(withoutEndMark(content)).replace(LATER_COMMENT, blanked).replace(CLOSING_FENCE, '');
  return tidy === content && preamble.trim() === '' ? undefined : blanked(preamble) + tidy;
}

/** Reads a file as it stands, or failing that, tidied. */
export function readTidily<Read>(input: Input, read: (text: Input) => Read): Read {
  try {
    return read(input);
  } catch (error) {
    const tidy = error instanceof InputError ? tidyText(input) : undefined;
    if (tidy === undefined) throw error;
    return read(tidy);
  }
}
