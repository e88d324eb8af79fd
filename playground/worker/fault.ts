import { looksLikeJson, toText, toUtf8 } from '../../src/text/decode.js';
import { InputError } from '../../src/text/input-error.js';
import { findField } from '../../src/text/json-text.js';
import { printable } from '../../src/text/printable.js';
import { bytesOf } from '../content.js';
import type { Fault } from '../protocol.js';

const LINE_END = /\r\n|\r|\n/;
/** How many characters of the faulty line are quoted on each side. */
const CONTEXT = 24;

/** An error in words. One that blames the input comes with its line, even where it names only a JSON field. */
export async function describeFault(error: unknown, input: Blob | undefined): Promise<Fault> {
  if (!(error instanceof InputError)) {
    return { message: `The playground failed: ${error instanceof Error ? error.message : String(error)}` };
  }
  const { message, line, field } = error;
  if (!input) return { message };
  const bytes = toUtf8(await bytesOf(input));
  const text = toText(bytes);
  const place = line === undefined && field && looksLikeJson(bytes) ? findField(text, field) : error;
  return place.line === undefined ? { message } : { message, place: quote(text, place.line, place.column ?? 1) };
}

function quote(text: string, line: number, column: number): Fault['place'] {
  const content = text.split(LINE_END, line)[line - 1] ?? '';
  const start = column - 1;
  const [token] = /^[^\s,]{0,40}/.exec(content.slice(start)) ?? [''];
  const end = start + token.length;
  const shown = (from: number, to: number): string => printable(content.slice(from, to).replaceAll('\t', ' '));
  return {
    line,
    before: `${start > CONTEXT ? '…' : ''}${shown(Math.max(0, start - CONTEXT), start).trimStart()}`,
    token: shown(start, end),
    after: `${shown(end, end + CONTEXT)}${content.length > end + CONTEXT ? '…' : ''}`,
  };
}
