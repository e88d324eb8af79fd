import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import { looksLikeJson, toText, toUtf8 } from '../../src/text/decode.js';
import { InputError } from '../../src/text/input-error.js';
import { printable } from '../../src/text/printable.js';
import type { Fault } from '../protocol.js';
import { bytesOf } from './solve-job.js';

const LINE_END = /\r\n|\r|\n/;
/** How many characters of the faulty line are quoted on each side. */
const CONTEXT = 24;
/** A syntax tree of a longer JSON text would take too much memory. */
const MOST_JSON_BYTES = 10_000_000;

/** An error in words. One that blames the input comes with its line, even where it names only a JSON field. */
export async function describeFault(error: unknown, input: Blob | undefined): Promise<Fault> {
  if (!(error instanceof InputError)) {
    return { message: `The playground failed: ${error instanceof Error ? error.message : String(error)}` };
  }
  const { message, line, column = 1, field } = error;
  if (!input) return { message };
  const bytes = toUtf8(await bytesOf(input));
  const text = toText(bytes);
  if (line !== undefined) return { message, place: quote(text, line, column) };
  const offset = field && looksLikeJson(bytes) && bytes.length <= MOST_JSON_BYTES ? findField(text, field) : undefined;
  if (offset === undefined) return { message };
  const lines = text.slice(0, offset).split(LINE_END);
  return { message, place: quote(text, lines.length, lines[lines.length - 1].length + 1) };
}

/** Where a field such as `players[2].row` starts, or if it is missing, the nearest thing that should hold it. */
function findField(json: string, field: string): number | undefined {
  const path = Array.from(field.matchAll(/\[(\d+)\]|[^.[]+/g), ([name, index]) => (index ? Number(index) : name));
  try {
    const root = parseTree(json);
    for (; root && path.length > 0; path.pop()) {
      const node = findNodeAtLocation(root, path);
      if (node) return node.offset;
    }
    return root?.offset;
  } catch {
    return undefined; // nested too deeply for the parser's stack
  }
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
